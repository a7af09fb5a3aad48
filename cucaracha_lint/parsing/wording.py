"""Messages about syntax that every language needs."""

from cucaracha_lint.core.messages.phrases import Phrase

EXPECTED = Phrase(
    "expected {wanted}, but found {found}",
    "se esperaba {wanted}, pero se encontró {found}",
)
FOUND_SYMBOL = Phrase("`{text}`", "`{text}`")
FOUND_NAME = Phrase("the name `{text}`", "el nombre `{text}`")
FOUND_NUMBER = Phrase("the number `{text}`", "el número `{text}`")
FOUND_KEYWORD = Phrase("the keyword `{text}`", "la palabra reservada `{text}`")
FOUND_END = Phrase("the end of the file", "el final del archivo")
VALUE_AFTER = Phrase("a value after `{previous}`", "un valor después de `{previous}`")
CHAINED = Phrase("comparisons cannot be chained", "las comparaciones no se pueden encadenar")
HERE_BELONGS = Phrase("what belongs here is {wanted}", "aquí corresponde {wanted}")
OPENED_HERE = Phrase("this `{opener}` is still open", "falta cerrar lo que `{opener}` abre aquí")
RESERVED = Phrase(
    "`{word}` is a keyword, so it cannot be used as a name",
    "`{word}` es una palabra reservada, así que no puede usarse como nombre",
)
RESERVED_HELP = Phrase(
    "choose another name, such as `{word}_`",
    "elige otro nombre, por ejemplo `{word}_`",
)
WRITE = Phrase("write `{form}`", "escribe `{form}`")
STOPPED = Phrase(
    "stopped after {limit} syntax errors; there are more in this file",
    "se muestran solo los primeros {limit} errores de sintaxis; hay más en este archivo",
)

STRAY_CHARACTER = Phrase(
    "the character {character} is not part of {language}",
    "el carácter {character} no forma parte de {language}",
)
INVISIBLE_CHARACTER = Phrase(
    "there is an invisible character here: {character}",
    "aquí hay un carácter invisible: {character}",
)
PASTED_HELP = Phrase(
    "write `{form}`; text pasted from a PDF or a web page often has such look-alikes",
    "escribe `{form}`; el texto pegado de un PDF o de una página web suele traer estos caracteres",
)
PASTED_SPACE_HELP = Phrase(
    "type an ordinary space instead; text pasted from a PDF or a web page often has these",
    "escribe un espacio común en su lugar; suelen venir en el texto pegado de un PDF o de la web",
)
DELETE_CHARACTER = Phrase("delete it", "bórralo")
CHARACTER = Phrase("`{text}` ({code})", "`{text}` ({code})")
NAMED_CHARACTER = Phrase("`{text}` ({name}, {code})", "`{text}` ({name}, {code})")
UNSEEN_CHARACTER = Phrase("{name} ({code})", "{name} ({code})")

CONTROL_CODE = Phrase("control code", "código de control")
CHARACTER_NAMES = {
    "\xa0": Phrase("no-break space", "espacio de no separación"),
    "\xad": Phrase("soft hyphen", "guion opcional"),
    "\f": Phrase("form feed", "salto de página"),
    "\v": Phrase("vertical tab", "tabulación vertical"),
    "\u200b": Phrase("zero width space", "espacio de ancho cero"),
    "\ufeff": Phrase("byte-order mark", "marca de orden de bytes"),
    "\u2013": Phrase("en dash", "semirraya"),
    "\u2014": Phrase("em dash", "raya"),
    "\u2212": Phrase("minus sign", "signo menos tipográfico"),
    "\u2018": Phrase("left single quotation mark", "comilla simple de apertura"),
    "\u2019": Phrase("right single quotation mark", "comilla simple de cierre"),
    "\u201c": Phrase("left double quotation mark", "comilla doble de apertura"),
    "\u201d": Phrase("right double quotation mark", "comilla doble de cierre"),
}

MERGE_CONFLICT = Phrase(
    "git left a merge conflict here",
    "git dejó aquí un conflicto de fusión",
)
MERGE_CONFLICT_HELP = Phrase(
    "keep the lines that you want, and delete the `<<<<<<<`, `=======` and `>>>>>>>` lines",
    "conserva las líneas que quieras y borra las de `<<<<<<<`, `=======` y `>>>>>>>`",
)
