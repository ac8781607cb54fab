"""An instructor's own profile: starting it, copying into it, finding things in it, and linting it."""

import json
import os
import re
import textwrap
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

import yaml

from shaftwise.api import schema
from shaftwise.engine.declarations import verb_of
from shaftwise.engine.documents import Document, KeyPath, parse_document, read_document
from shaftwise.engine.errors import Location, ShaftwiseError, suggestion
from shaftwise.engine.files import read_bytes
from shaftwise.engine.garbage import collector_paused
from shaftwise.engine.lint import COMPILE, Finding, lint
from shaftwise.engine.overlay import Overlay, lay_over
from shaftwise.engine.profiles import DEFAULT_PROFILE, PROFILE_FILE, Layer, find_layers
from shaftwise.engine.spans import TextSpan, span_of, value_at
from shaftwise.engine.text import Language, Text
from shaftwise.engine.verbs import RULE_CLASSES
from shaftwise.files import write_together
from shaftwise.knowledge.installation import EXAMPLES, INSTALLATION
from shaftwise.reports import rendering
from shaftwise.rule_schema import rules_schema

PHRASES = "authoring_phrases.yaml"
RULES_SCHEMA, CASE_SCHEMA = "schemas/rules.json", "schemas/case.json"
_PROGRAM = (
    Path(__file__).parent,
    Path(rendering.__file__).parent,
    EXAMPLES.with_name("engine"),
    EXAMPLES,
    INSTALLATION.rules,
    INSTALLATION.knowledge,
)


@dataclass(frozen=True)
class Definition:
    """The rule or parameter in force. `path` is its file, and `key` its place in the `document`."""

    kind: Literal["rule", "parameter"]
    name: str
    path: Path
    document: Document
    key: KeyPath
    span: TextSpan


def lint_profile(profile: str | Path = DEFAULT_PROFILE) -> list[Finding]:
    """All the findings, by file and line. A fault in the profile is a finding, and raises nothing."""
    try:
        layers = _layers(profile)
    except ShaftwiseError as error:
        place = Location(str(profile))
        return [Finding("error", COMPILE, replace(p, location=p.location or place)) for p in error.problems]
    with collector_paused():
        return lint(layers, INSTALLATION)


def find_definition(name: str, profile: str | Path = DEFAULT_PROFILE) -> Definition:
    """`name` is a rule's id, a parameter, or a fact that one rule gives. The profile need not compile."""
    layers = _layers(profile)
    return _definition(name, layers, lay_over(layers, INSTALLATION.shown))


def new_profile(folder: str | Path, extends: str = DEFAULT_PROFILE, lang: Language = "en") -> list[Path]:
    """Returns the files written."""
    folder = outside_the_program(folder)
    schemas = {RULES_SCHEMA: rules_schema(extends, lang), CASE_SCHEMA: schema(extends, lang)}
    if extends not in INSTALLATION.profile_names:
        extends = _way_to(Path(extends).resolve(), folder.resolve())
    title, base = (json.dumps(text, ensure_ascii=False) for text in (folder.resolve().name, extends))
    text = rendering.render(f"new_profile.{lang}.txt", lang, schema=RULES_SCHEMA, title=title, extends=base)
    files = {PROFILE_FILE: text} | {name: json.dumps(s, ensure_ascii=False, indent=1) for name, s in schemas.items()}
    return _write_new({folder / name: content.encode() for name, content in files.items()})


def copy_into_profile(name: str, folder: str | Path, lang: Language = "en") -> list[Path]:
    """Copy an inherited rule, parameter or table to a new file of the profile. Returns the files written."""
    folder = outside_the_program(folder)
    # Absolute, as a folder may share its name with a shipped profile.
    layers = _layers(folder.absolute())
    overlay = lay_over(layers, INSTALLATION.shown)
    table = name.removesuffix(".csv")
    if name not in overlay.rules and (table in overlay.table_files or table in overlay.table_unions):
        source = _table_file(table, overlay)
        _refuse_own(name, source in layers[-1].tables, Location(str(source)))
        return _write_new({folder / "tables" / f"{table}.csv": read_bytes(source, str(source))})
    found = _definition(name, layers, overlay)
    place = found.document.at(*found.key)
    _refuse_own(found.name, found.path in layers[-1].files, place)
    words = rendering.phrases(lang, PHRASES)
    heading = [f"yaml-language-server: $schema={RULES_SCHEMA}"] if (folder / RULES_SCHEMA).is_file() else []
    heading += [f"{words['copied_from']} {place}", words[f"copied_{found.kind}"]]
    body = _rule_copy(found) if found.kind == "rule" else _parameter_copy(found.name, overlay, lang)
    text = "".join(map(_comment, heading)) + f"{found.kind}s:\n" + textwrap.indent(body, "  ")
    return _write_new({folder / (re.sub(r"[^\w-]", "_", found.name) + ".yaml"): text.encode()})


def _layers(profile: str | Path) -> list[Layer]:
    return find_layers(INSTALLATION, str(profile), Path())


def _definition(name: str, layers: list[Layer], overlay: Overlay) -> Definition:
    files = {INSTALLATION.shown(path): path for layer in layers for path in layer.files}
    if name in overlay.parameters and name not in overlay.rules:
        shown = overlay.parameters[name].location.file
        document, key = read_document(files[shown], shown), ("parameters", name)
        return Definition("parameter", name, files[shown], document, key, span_of(document, key))
    entry = overlay.rules.get(name) or overlay.rules[_rule_giving(name, overlay)]
    document = entry.document
    return Definition("rule", entry.spec.id, files[document.file], document, entry.path, span_of(document, entry.path))


def _rule_giving(fact: str, overlay: Overlay) -> str:
    rules = [id for id, entry in overlay.rules.items() if fact in RULE_CLASSES[verb_of(entry)].target_names(entry.spec)]
    if len(rules) == 1:
        return rules[0]
    if rules:
        message = Text(
            "Several rules give this fact. Name one: {rules}.",
            "Эту величину дают несколько правил. Укажите одно: {rules}.",
        )
        raise ShaftwiseError.of(message.fill(rules=", ".join(rules)), key=fact)
    message = Text(
        "There is no such rule, parameter or table.{hint}", "Такого правила, параметра или таблицы нет.{hint}"
    )
    known = [*overlay.rules, *overlay.parameters, *overlay.table_files, *overlay.table_unions]
    raise ShaftwiseError.of(message.fill(hint=suggestion(fact, known)), key=fact)


def _table_file(name: str, overlay: Overlay) -> Path:
    parts = overlay.table_unions[name].spec if name in overlay.table_unions else [name]
    if len(parts) == 1 and parts[0] in overlay.table_files:
        return overlay.table_files[parts[0]]
    message = Text(
        "This name joins several tables. Copy one of them: {parts}.",
        "Под этим именем объединено несколько таблиц. Скопируйте одну из них: {parts}.",
    )
    raise ShaftwiseError.of(message.fill(parts=", ".join(parts)), key=name)


def _rule_copy(rule: Definition) -> str:
    data = value_at(rule.document, rule.key)
    replaces = "replaces: " + (rule.name if re.fullmatch(r"[^\W\d][\w-]*", rule.name) else json.dumps(rule.name))
    text = textwrap.dedent("\n".join(rule.span.text.splitlines())) + "\n"
    # What the original replaced is gone already, so the copy replaces only the original.
    for pattern, change in (
        (r"(?m)^( +)replaces:.*\n(?:\1 .*\n|\1- .*\n)*", lambda m: f"{m[1]}{replaces}\n"),
        (r"(?m)^(- +)id:.*\n", lambda m: f"{m[0]}{' ' * len(m[1])}{replaces}\n"),
        (r"(?m)^- +\{id: [^,]*,", lambda m: f"{m[0]} {replaces},"),
    ):
        copy = re.sub(pattern, change, text, count=1)
        with suppress(ShaftwiseError):
            if parse_document(copy, "").data == [{**data, "replaces": rule.name}]:
                return copy
    comments = "".join(f"{line.strip()}\n" for line in text.splitlines() if line.lstrip().startswith("#"))
    return comments + _as_yaml([{"id": rule.name, "replaces": None, **data} | {"replaces": rule.name}])


def _parameter_copy(name: str, overlay: Overlay, lang: Language) -> str:
    """The source stays behind, as it vouches for the old value only."""
    spec = overlay.parameters[name].spec
    value = int(spec.value) if isinstance(spec.value, float) and spec.value.is_integer() else spec.value
    about = ", ".join(filter(None, [spec.text(lang), spec.unit, " | ".join(spec.values)]))
    return _comment(about) + _as_yaml({name: {"value": value}})


def _as_yaml(data: object) -> str:
    return yaml.safe_dump(data, allow_unicode=True, sort_keys=False, width=116)


def _comment(text: str) -> str:
    return f"# {' '.join(text.split())}\n"


def _way_to(base: Path, start: Path) -> str:
    """Relative, so that the two folders can be moved together. On Windows, another drive has no relative path."""
    if base.anchor != start.anchor:
        return base.as_posix()
    way = Path(os.path.relpath(base, start)).as_posix()
    return way if way.startswith("..") else f"./{way}"


def outside_the_program(folder: str | Path) -> Path:
    if any(Path(folder).resolve().is_relative_to(own.resolve()) for own in _PROGRAM):
        message = Text(
            "This folder is part of Shaftwise, and an update would erase your work. Take a folder of your own.",
            "Эта папка — часть программы, и обновление сотрёт вашу работу. Выберите собственную папку.",
        )
        raise ShaftwiseError.of(message, Location(str(folder)))
    return Path(folder)


def _refuse_own(name: str, is_own: bool, place: Location) -> None:
    if is_own:
        message = Text("The profile has this already. Edit it here.", "В профиле это уже есть. Правьте здесь.")
        raise ShaftwiseError.of(message, place, name)


def _write_new(files: dict[Path, bytes]) -> list[Path]:
    for path in files:
        if os.path.lexists(path):
            message = Text(
                "The file exists, so nothing was written.", "Такой файл уже есть, поэтому ничего не записано."
            )
            raise ShaftwiseError.of(message, Location(str(path)))
    write_together(files)
    return list(files)
