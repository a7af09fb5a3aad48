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
HERE_BELONGS = Phrase("what belongs here is {wanted}", "aquí debe ir {wanted}")
OPENED_HERE = Phrase("this `{opener}` is still open", "falta cerrar lo que `{opener}` abre aquí")
RESERVED = Phrase(
    "`{word}` is a keyword, so it cannot be used as a name",
    "`{word}` es una palabra reservada, así que no puede usarse como nombre",
)
RESERVED_HELP = Phrase(
    "choose another name, such as `{word}_`",
    "elegir otro nombre, por ejemplo `{word}_`",
)
WRITE = Phrase("write `{form}`", "escribir `{form}`")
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
    "escribir `{form}`; el texto pegado de un PDF o de una página web suele traer caracteres así",
)
PASTED_SPACE_HELP = Phrase(
    "type an ordinary space instead; text pasted from a PDF or a web page often has these",
    "cambiarlo por un espacio normal; el texto pegado de un PDF o de una página web suele traer "
    "caracteres así",
)
DELETE_CHARACTER = Phrase("delete it", "borrarlo")
REPLACE_CHARACTER = Phrase(
    "write what it stands for in another way; delete it only if it stands for nothing",
    "escribir de otra forma lo que representa; borrarlo solo si no representa nada",
)
IN_ANOTHER_ENCODING = Phrase(
    "{character} (saved as Windows-1252, in a UTF-8 file)",
    "{character} (guardado como Windows-1252, en un archivo UTF-8)",
)
CHARACTER = Phrase("`{text}` ({code})", "`{text}` ({code})")
NAMED_CHARACTER = Phrase("`{text}` ({name}, {code})", "`{text}` ({name}, {code})")
CODE_POINT = Phrase("{code}", "{code}")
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
    "\xa1": Phrase("inverted exclamation mark", "signo de apertura de exclamación"),
    "\xa8": Phrase("diaeresis", "diéresis"),
    "\xaa": Phrase("feminine ordinal indicator", "indicador ordinal femenino"),
    "\xab": Phrase("left-pointing double angle quotation mark", "comillas angulares de apertura"),
    "\xac": Phrase("not sign", "signo de negación"),
    "\xb0": Phrase("degree sign", "signo de grado"),
    "\xb1": Phrase("plus-minus sign", "signo más-menos"),
    "\xb2": Phrase("superscript two", "superíndice dos"),
    "\xb3": Phrase("superscript three", "superíndice tres"),
    "\xb4": Phrase("acute accent", "acento agudo"),
    "\xb7": Phrase("middle dot", "punto medio"),
    "\xba": Phrase("masculine ordinal indicator", "indicador ordinal masculino"),
    "\xbb": Phrase("right-pointing double angle quotation mark", "comillas angulares de cierre"),
    "\xbf": Phrase("inverted question mark", "signo de apertura de interrogación"),
    "\xd7": Phrase("multiplication sign", "signo de multiplicación"),
    "\xf7": Phrase("division sign", "signo de división"),
    "\u037e": Phrase("greek question mark", "signo de interrogación griego"),
    "\u2002": Phrase("en space", "espacio de medio cuadratín"),
    "\u2003": Phrase("em space", "espacio de un cuadratín"),
    "\u2009": Phrase("thin space", "espacio fino"),
    "\u200a": Phrase("hair space", "espacio ultrafino"),
    "\u200c": Phrase("zero width non-joiner", "separador de ancho cero"),
    "\u200d": Phrase("zero width joiner", "unión de ancho cero"),
    "\u200e": Phrase("left-to-right mark", "marca de izquierda a derecha"),
    "\u200f": Phrase("right-to-left mark", "marca de derecha a izquierda"),
    "\u2010": Phrase("hyphen", "guion tipográfico"),
    "\u2011": Phrase("non-breaking hyphen", "guion de no separación"),
    "\u2012": Phrase("figure dash", "guion de cifras"),
    "\u2015": Phrase("horizontal bar", "barra horizontal"),
    "\u2022": Phrase("bullet", "viñeta"),
    "\u2026": Phrase("horizontal ellipsis", "puntos suspensivos"),
    "\u2028": Phrase("line separator", "separador de líneas"),
    "\u2029": Phrase("paragraph separator", "separador de párrafos"),
    "\u202f": Phrase("narrow no-break space", "espacio fino de no separación"),
    "\u2060": Phrase("word joiner", "unión de palabras"),
    "\u20ac": Phrase("euro sign", "signo del euro"),
    "\u2190": Phrase("leftwards arrow", "flecha hacia la izquierda"),
    "\u2192": Phrase("rightwards arrow", "flecha hacia la derecha"),
    "\u21d2": Phrase("rightwards double arrow", "flecha doble hacia la derecha"),
    "\u2217": Phrase("asterisk operator", "asterisco matemático"),
    "\u2227": Phrase("logical and", "conjunción lógica"),
    "\u2228": Phrase("logical or", "disyunción lógica"),
    "\u2254": Phrase("colon equals", "signo de definición"),
    "\u2260": Phrase("not equal to", "signo de distinto"),
    "\u2264": Phrase("less-than or equal to", "signo de menor o igual"),
    "\u2265": Phrase("greater-than or equal to", "signo de mayor o igual"),
    "\u22c5": Phrase("dot operator", "punto de multiplicación"),
    "\u3000": Phrase("ideographic space", "espacio ideográfico"),
    "\ufffd": Phrase("replacement character", "carácter de sustitución"),
}

MERGE_CONFLICT = Phrase(
    "git left a merge conflict here",
    "git dejó aquí un conflicto de fusión",
)
MERGE_CONFLICT_HELP = Phrase(
    "keep the lines that you want, and delete the `<<<<<<<`, `=======` and `>>>>>>>` lines",
    "conservar las líneas que correspondan y borrar las de `<<<<<<<`, `=======` y `>>>>>>>`",
)
