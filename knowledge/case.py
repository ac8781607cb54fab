"""The case file: what the user gives. Its elements and inputs are those that the rules declare."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Literal

from shaftwise.engine.documents import Document, parse_document, read_document
from shaftwise.engine.errors import Location, ShaftwiseError
from shaftwise.engine.facts import Given
from shaftwise.engine.givens import Givens, case_keys, read_givens
from shaftwise.engine.imprint import IMPRINT_LABELS, Imprint
from shaftwise.engine.profiles import DEFAULT_PROFILE
from shaftwise.engine.rulebook import Rulebook
from shaftwise.engine.text import Language, Text
from shaftwise.engine.validation import Strict, validate
from shaftwise.engine.vocabulary import ROOT, Attribute, Kind, Vocabulary
from shaftwise.knowledge.installation import load_rulebook


class CaseHeader(Strict, Imprint):  # type: ignore[misc]  # mypy does not see that Strict is frozen
    """The keys of a case that are not facts."""

    format: Literal[1] = 1
    profile: str = DEFAULT_PROFILE
    lang: Language | None = None
    choose: dict[str, Any] = {}
    expect: dict[str, Any] = {}
    tolerance: str | float | None = None
    style: Literal["gost", "plain"] = "gost"


HEADER_LABELS = {
    "format": Text("Version of the case format", "Версия формата задания"),
    "profile": Text("The method: a shipped profile or a folder", "Методика: имя профиля или папка"),
    "lang": Text("Language of the output", "Язык вывода"),
    "choose": Text("Facts that you fix yourself", "Величины, назначенные вами"),
    "expect": Text("Values that `rules test` expects", "Значения, которых ожидает `rules test`"),
    "tolerance": Text("Tolerance on the expected values, such as 1 %", "Допуск на ожидаемые значения, например 1 %"),
    "style": Text("Pages with frames (gost) or without (plain)", "Листы с рамками (gost) или без них (plain)"),
    **IMPRINT_LABELS,
}


@dataclass(frozen=True)
class Case:
    """`settings` override the file, as `--set` does. `folder` is where a profile's folder is looked for."""

    document: Document
    header: CaseHeader
    folder: Path = Path()
    settings: Mapping[str, object] = field(default_factory=dict)

    @classmethod
    def read(cls, path: str | Path) -> "Case":
        return cls._of(read_document(Path(path)), Path(path).parent)

    @classmethod
    def parse(cls, text: str, name: str = "case") -> "Case":
        return cls._of(parse_document(text, name), Path())

    @classmethod
    def of_mapping(cls, data: Mapping[str, Any], name: str = "case") -> "Case":
        return cls._of(Document(name, dict(data)), Path())

    @classmethod
    def _of(cls, document: Document, folder: Path) -> "Case":
        if not isinstance(document.data, dict) or not document.data:
            message = Text(
                "A case is keys with values, such as shafts:. `shaftwise new output` writes one to start from.",
                "Задание состоит из ключей со значениями, например shafts:. Образец создаёт команда "
                "`shaftwise new output`.",
            )
            raise ShaftwiseError.of(message, Location(document.file))
        own = {key: value for key, value in document.data.items() if _in_header(key) and value is not None}
        return cls(document, validate(CaseHeader, own, document), folder)

    def with_settings(self, settings: Mapping[str, object]) -> "Case":
        return replace(self, settings={**self.settings, **settings})

    def rulebook(self, profile: str | Path | None = None) -> Rulebook:
        if profile is not None:
            return load_rulebook(str(profile))
        return load_rulebook(self.header.profile, self.folder, self.document.at("profile"))

    def givens(self, book: Rulebook) -> Givens:
        pins = {name: Given(value, self.document.at("choose", name)) for name, value in self.header.choose.items()}
        for name, value in self.settings.items():
            pins[name] = value if isinstance(value, Given) else Given(value, Location("--set"))
        facts = {key: value for key, value in self.document.data.items() if not _in_header(key)}
        givens = read_givens(book.vocabulary, self.document, facts, pins, list(CaseHeader.model_fields))
        if not givens.root.children:
            message = Text("There is nothing to design. Add shafts:.", "Рассчитывать нечего. Добавьте раздел shafts:.")
            raise ShaftwiseError.of(message, Location(self.document.file))
        return givens


def _in_header(key: object) -> bool:
    return str(key).lower() in CaseHeader.model_fields


def case_schema(book: Rulebook, language: Language = "en") -> dict[str, Any]:
    """The JSON Schema of a case under this profile."""
    schema = CaseHeader.model_json_schema()
    for key, label in HEADER_LABELS.items():
        del schema["properties"][key]["title"]
        schema["properties"][key]["description"] = label(language)
    schema["properties"] |= _element_schema(book.vocabulary, book.vocabulary.kinds[ROOT], language)["properties"]
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        **schema,
        "title": "Shaftwise case",
        "description": "",
    }


def _object() -> dict[str, Any]:
    return {"type": "object", "properties": {}, "additionalProperties": False}


def _element_schema(vocabulary: Vocabulary, kind: Kind, language: Language) -> dict[str, Any]:
    schema: dict[str, Any] = _object() | {"title": kind.label(language)}
    keys = case_keys(vocabulary, kind)
    shorts = {key: meaning for key, meaning in keys.items() if isinstance(meaning, Attribute) and key == meaning.short}
    for key, meaning in keys.items():
        if isinstance(meaning, Kind):
            item = _element_schema(vocabulary, meaning, language)
            group = {"type": ["object", "array"], "additionalProperties": item, "items": item}
            schema["properties"][key] = item if meaning.single else group
        elif key not in shorts:
            *groups, last = key.split(".")
            holder = schema
            for name in groups:
                holder = holder["properties"].setdefault(name, _object())
            holder["properties"][last] = _value_schema(meaning, language)
    for key, attribute in shorts.items():
        schema["properties"][key] = {"anyOf": [_value_schema(attribute, language), schema["properties"][key]]}
    return schema


def _value_schema(attribute: Attribute, language: Language) -> dict[str, Any]:
    spec, unit = attribute.spec, attribute.unit.label(language)
    schema: dict[str, Any] = {"description": attribute.label(language) + (f", {unit}" if unit else "")}
    if spec.values:
        schema["enum"] = spec.values
    else:
        # A number may carry its unit, and a designation may look like a number.
        schema["type"] = "boolean" if attribute.type == "flag" else ["number", "string"]
    extras = {
        "exclusiveMinimum": spec.above,
        "minimum": spec.at_least,
        "maximum": spec.at_most,
        "default": attribute.default,
    }
    return schema | {key: value for key, value in extras.items() if value is not None}
