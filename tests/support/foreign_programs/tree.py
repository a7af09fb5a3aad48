"""The programs' own tree. A number is an `int`, a truth value a `bool` and a variable a `str`."""

from collections import namedtuple

Text = namedtuple("Text", "characters")
Vector = namedtuple("Vector", "elements")
Length = namedtuple("Length", "vector")
Element = namedtuple("Element", "vector index")
Call = namedtuple("Call", "name arguments")
Not = namedtuple("Not", "operand")
Binary = namedtuple("Binary", "left operator right")
# `and` and `or` are only built where evaluating both sides would change nothing.
Logic = namedtuple("Logic", "left operator right")
Between = namedtuple("Between", "low middle high")
Choice = namedtuple("Choice", "condition if_true if_false")

# Each of `variables` is a name and a value, which is None for a name that is only declared.
Declare = namedtuple("Declare", "type variables")
Assign = namedtuple("Assign", "target value")
Update = namedtuple("Update", "target operator value")
Print = namedtuple("Print", "form items ends_line")
If = namedtuple("If", "condition body else_body")
While = namedtuple("While", "condition body")
DoWhile = namedtuple("DoWhile", "body condition")
CFor = namedtuple("CFor", "start condition step body declares")
RangeFor = namedtuple("RangeFor", "counter arguments body")
ForEach = namedtuple("ForEach", "counter vector body")
# Pascal's `for` and PSeInt's `Para`, which both include the last value.
InclusiveFor = namedtuple("InclusiveFor", "form counter first last step body")
Jump = namedtuple("Jump", "keyword")
Return = namedtuple("Return", "value")

# `parameters` and `variables` map names to types.
Function = namedtuple("Function", "name parameters result variables body")

VECTOR_LENGTH = 3
