"""A tree to the AST's text."""


def text_of(tree):
    return "".join(line + "\n" for line in lines_of(tree))


def lines_of(node):
    if isinstance(node, list):
        return [line for item in node for line in lines_of(item)]
    if not isinstance(node, tuple):
        return [str(node)]
    name, *children = node
    inside = ["  " + line for line in lines_of(children)]
    return ["(" + name, *inside, ")"]
