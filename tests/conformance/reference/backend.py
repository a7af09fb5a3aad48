"""An accepted program to NASM for x86-64 Linux.

An expression is computed at a depth, which is the number of partial results that wait for it. Its
value is left in that depth's place: a register while they last, and then a slot in the frame.

Above rbp lie the caller's rbp, the return address and the arguments, the last one lowest. Below it
lie the variables and the slots, and then the vectors, which stay until the function returns.
"""

WORD = 8

# Three are kept out of the list: rax for results and products, and these two.
SCRATCH = "r10"
BASE = "r11"
REGISTERS = ("rbx", "rcx", "rdx", "rsi", "rdi", "r8", "r9", "r12", "r13", "r14", "r15")

TRUTH = {"False": 0, "True": 1}
INSTRUCTIONS = {"ExprAdd": "add", "ExprSub": "sub", "ExprAnd": "and", "ExprOr": "or"}
CONDITIONS = {
    "ExprLe": "le",
    "ExprGe": "ge",
    "ExprLt": "l",
    "ExprGt": "g",
    "ExprEq": "e",
    "ExprNe": "ne",
}

# The predefined functions are called like any other. Only the C library needs an aligned stack.
PREDEFINED = {"putChar": "put_char", "putNum": "put_num"}
RUNTIME = """\
global main
extern exit, printf, putchar

section .rodata
number_format: db "%lld", 0

section .text
main:
    and rsp, -16
    call {main}
    mov edi, 0
    call exit

put_char:
    push rbp
    mov rbp, rsp
    and rsp, -16
    mov rdi, [rbp + 16]
    call putchar
    leave
    ret

put_num:
    push rbp
    mov rbp, rsp
    and rsp, -16
    mov rdi, number_format
    mov rsi, [rbp + 16]
    mov eax, 0
    call printf
    leave
    ret
"""


def assembly_of(tree):
    functions = tree[1]
    labels = dict(PREDEFINED)
    for number, function in enumerate(functions):
        labels[function[1]] = label_of(function[1], number)
    parts = [RUNTIME.format(main=labels["main"])]
    for _, name, _, parameters, body in functions:
        parts.append(Function(labels).assembly(name, parameters, body))
    return "\n".join(parts)


def label_of(name, number):
    """The prefix avoids NASM's and C's names. NASM cuts long labels, so the number comes first."""
    return f"cuca_{number}_{name[:64]}"


def memory(address):
    return f"qword [{address}]"


def in_memory(operand):
    return operand.endswith("]")


def element(position):
    """An element of the vector whose address is in BASE. The first word is the length."""
    return memory(f"{BASE} + {WORD} + {WORD} * {position}")


class Function:
    def __init__(self, labels):
        self.labels = labels
        self.registers = REGISTERS
        self.variables = {}
        self.slots = {}
        self.frame_size = 0
        self.label_count = 0
        self.lines = []

    def assembly(self, name, parameters, body):
        for position, (_, parameter, _) in enumerate(parameters):
            pushed_later = len(parameters) - 1 - position
            self.variables[parameter] = memory(f"rbp + {2 * WORD + WORD * pushed_later}")
        self.block(body)
        # The frame's size is known only now, so the entry is written after the body.
        body_lines, self.lines = self.lines, []
        self.mark(self.labels[name])
        self.emit("push rbp")
        self.emit("mov rbp, rsp")
        self.emit(f"sub rsp, {self.frame_size}")
        self.lines += body_lines
        self.emit("leave")
        self.emit("ret")
        return "".join(line + "\n" for line in self.lines)

    # Where values live

    def new_word(self):
        self.frame_size += WORD
        return memory(f"rbp - {self.frame_size}")

    def variable(self, name):
        if name not in self.variables:
            self.variables[name] = self.new_word()
        return self.variables[name]

    def slot(self, depth):
        if depth not in self.slots:
            self.slots[depth] = self.new_word()
        return self.slots[depth]

    def place(self, depth):
        if depth < len(self.registers):
            return self.registers[depth]
        return self.slot(depth)

    # Instructions

    def emit(self, instruction):
        self.lines.append("    " + instruction)

    def new_label(self):
        """The dot makes it local to the function."""
        self.label_count += 1
        return f".label_{self.label_count}"

    def mark(self, label):
        self.lines.append(label + ":")

    def operate(self, instruction, target, source):
        """No instruction takes both of its operands from memory."""
        if in_memory(target) and in_memory(source):
            self.emit(f"mov {SCRATCH}, {source}")
            source = SCRATCH
        self.emit(f"{instruction} {target}, {source}")

    def move(self, target, source):
        self.operate("mov", target, source)

    def constant(self, target, number):
        """Only a register takes a constant of 64 bits."""
        self.emit(f"mov {SCRATCH}, {number % 2**64}")
        self.move(target, SCRATCH)

    # Statements

    def block(self, block):
        for each in block[1]:
            self.statement(each)

    def statement(self, node):
        match node:
            case ("StmtAssign", name, value):
                self.assign(name, value)
            case ("StmtVecAssign", name, index, value):
                self.store_element(name, index, value)
            case ("StmtIf", condition, body):
                self.if_then(condition, body)
            case ("StmtIfElse", condition, first, second):
                self.if_else(condition, first, second)
            case ("StmtWhile", condition, body):
                self.loop(condition, body)
            case ("StmtCall", name, arguments):
                self.call(name, arguments, 0)
            case ("StmtReturn", answer):
                self.result(answer)

    def assign(self, name, value):
        assigned = self.compute(value, 0)
        self.move(self.variable(name), assigned)

    def store_element(self, name, index, value):
        position = self.compute(index, 0)
        stored = self.compute(value, 1)
        self.move(BASE, self.variable(name))
        self.move(element(position), stored)

    def jump_unless(self, condition, label):
        truth = self.compute(condition, 0)
        self.emit(f"cmp {truth}, 0")
        self.emit(f"je {label}")

    def if_then(self, condition, body):
        after_if = self.new_label()
        self.jump_unless(condition, after_if)
        self.block(body)
        self.mark(after_if)

    def if_else(self, condition, first, second):
        otherwise = self.new_label()
        after_else = self.new_label()
        self.jump_unless(condition, otherwise)
        self.block(first)
        self.emit(f"jmp {after_else}")
        self.mark(otherwise)
        self.block(second)
        self.mark(after_else)

    def loop(self, condition, body):
        again = self.new_label()
        after_loop = self.new_label()
        self.mark(again)
        self.jump_unless(condition, after_loop)
        self.block(body)
        self.emit(f"jmp {again}")
        self.mark(after_loop)

    def result(self, answer):
        """A `return` is its function's last statement, so it needs no jump."""
        returned = self.compute(answer, 0)
        self.move("rax", returned)

    # Expressions

    def compute(self, node, depth):
        """Gives the place where the value is left. Those of lesser depths keep their values."""
        target = self.place(depth)
        match node:
            case ("ExprConstNum", number):
                self.constant(target, number)
            case ("ExprConstBool", word):
                self.constant(target, TRUTH[word])
            case ("ExprVar", name):
                self.move(target, self.variable(name))
            case ("ExprVecMake", elements):
                self.make_vector(target, elements, depth)
            case ("ExprVecLength", name):
                self.load_length(target, name)
            case ("ExprVecDeref", name, index):
                self.load_element(target, name, index, depth)
            case ("ExprCall", name, arguments):
                self.call(name, arguments, depth)
            case ("ExprNot", operand):
                self.negate(self.compute(operand, depth))
            case (kind, left_operand, right_operand):
                left = self.compute(left_operand, depth)
                right = self.compute(right_operand, depth + 1)
                self.combine(kind, left, right)
        return target

    def negate(self, target):
        self.emit(f"xor {target}, 1")

    def combine(self, kind, left, right):
        if kind == "ExprMul":
            self.multiply(left, right)
        elif kind in CONDITIONS:
            self.compare(CONDITIONS[kind], left, right)
        else:
            self.operate(INSTRUCTIONS[kind], left, right)

    def multiply(self, left, right):
        """A product can only be made in a register, and `left` may be a slot."""
        self.move("rax", left)
        self.emit(f"imul rax, {right}")
        self.move(left, "rax")

    def compare(self, condition, left, right):
        self.operate("cmp", left, right)
        self.emit(f"set{condition} {SCRATCH}b")
        self.emit(f"movzx {SCRATCH}, {SCRATCH}b")
        self.move(left, SCRATCH)

    def make_vector(self, target, elements, depth):
        """Its room is taken first, since an element may put other vectors on the stack."""
        self.emit(f"sub rsp, {WORD + WORD * len(elements)}")
        self.constant(memory("rsp"), len(elements))
        self.move(target, "rsp")
        for position, each in enumerate(elements):
            item = self.compute(each, depth + 1)
            self.move(BASE, target)
            self.move(element(position), item)

    def load_length(self, target, name):
        self.move(BASE, self.variable(name))
        self.move(target, memory(BASE))

    def load_element(self, target, name, index, depth):
        self.move(SCRATCH, self.compute(index, depth))
        self.move(BASE, self.variable(name))
        self.move(target, element(SCRATCH))

    def call(self, name, arguments, depth):
        self.push_arguments(arguments, depth)
        self.save_registers(depth)
        self.emit(f"call {self.labels[name]}")
        self.emit(f"add rsp, {WORD * len(arguments)}")
        self.move(self.place(depth), "rax")
        self.restore_registers(depth)

    def push_arguments(self, arguments, depth):
        """None is pushed until all are computed, since a literal vector would come between them."""
        computed = []
        for position, argument in enumerate(arguments):
            computed.append(self.compute(argument, depth + position))
        for value in computed:
            self.emit(f"push {value}")

    def registers_in_use(self, depth):
        return self.registers[:depth]

    def save_registers(self, depth):
        for waiting, register in enumerate(self.registers_in_use(depth)):
            self.move(self.slot(waiting), register)

    def restore_registers(self, depth):
        for waiting, register in enumerate(self.registers_in_use(depth)):
            self.move(register, self.slot(waiting))
