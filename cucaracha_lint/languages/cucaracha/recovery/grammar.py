"""Cucaracha's grammar in LL(1) form, for explaining errors. Messages go by these rules' names."""

from cucaracha_lint.parsing.ll1 import Grammar

GRAMMAR = Grammar(
    {
        "program": "function program |",
        "function": "fun ID parameters result block",
        "parameters": "( parameter_list )",
        "parameter_list": "parameter more_parameters |",
        "more_parameters": ", parameter more_parameters |",
        "parameter": "ID : type",
        "result": ": type |",
        "type": "Int | Bool | Vec",
        "block": "{ statements }",
        "statements": "statement statements |",
        "statement": "ID after_name | if_statement | while_statement | return expression",
        "after_name": "assignment | index assignment | arguments",
        "assignment": ":= expression",
        "if_statement": "if expression block else_part",
        "else_part": "else block |",
        "while_statement": "while expression block",
        "index": "[ expression ]",
        "arguments": "( expressions )",
        "expressions": "expression more_expressions |",
        "more_expressions": ", expression more_expressions |",
        "expression": "negation logic",
        "logic": "and negation logic | or negation logic |",
        "negation": "not negation | sum comparison",
        "comparison": "<= sum | >= sum | < sum | > sum | == sum | != sum |",
        "sum": "product terms",
        "terms": "+ product terms | - product terms |",
        "product": "atom factors",
        "factors": "* atom factors |",
        "atom": "ID suffix | NUM | True | False | vector | length | group",
        "suffix": "index | arguments |",
        "vector": "[ expressions ]",
        "length": "# ID",
        "group": "( expression )",
    }
)
