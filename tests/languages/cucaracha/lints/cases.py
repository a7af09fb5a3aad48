"""Each case is the body of `f`, with `@` where its one warning starts."""

from cucaracha_lint import check
from cucaracha_lint.core.messages.phrases import LOCALES
from cucaracha_lint.core.pipeline.fixing import fix
from cucaracha_lint.languages.cucaracha import LANGUAGE


def program(body):
    return f"""fun f(n : Int, k : Int, p : Bool, v : Vec) {{
{body}
}}
fun half(a : Int) : Int {{ return a }}
fun take(w : Vec) : Int {{ w[0] := w[0] + 1 return w[0] }}
fun pay(paid : Int, price : Int) {{ putNum(paid - price) }}
fun main() {{ }}
"""


def warnings_of(rule, body, locale="en"):
    return check(program(body.replace("@", "")), ignore=["all"], select=[rule], locale=locale)


def assert_fires(rule, body, words):
    above = f"\n{body[: body.index('@')]}".split("\n")
    for locale in LOCALES:
        [warning] = warnings_of(rule, body, locale)
        assert (warning.rule, *warning.span[:2]) == (rule, len(above), len(above[-1]) + 1)
        assert warning.help
    assert words in warnings_of(rule, body)[0].message


def assert_suggests(rule, body, meant):
    assert fix(program(body), LANGUAGE, unsafe=True, warnings={rule})[0] == program(meant)
