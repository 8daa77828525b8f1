"""JSON schemas that every host can read: no references, no unions, no titles, and one type a property."""

from typing import Any, Literal

from pydantic import BaseModel

Schema = dict[str, Any]

_KEPT = ("type", "enum", "description", "additionalProperties")


def portable_schema(model: type[BaseModel], mode: Literal["validation", "serialization"]) -> Schema:
    schema = model.model_json_schema(mode=mode)
    return _flatten(schema, schema.get("$defs", {}))


def _flatten(schema: Schema, definitions: Schema) -> Schema:
    """An optional value is one that is not required. A class's docstring is for its readers, not for hosts."""
    described = {"description": schema["description"]} if "description" in schema else {}
    if "anyOf" in schema:
        (only,) = (option for option in schema["anyOf"] if option.get("type") != "null")
        return _flatten(only, definitions) | described
    if "$ref" in schema:
        return _flatten(definitions[schema["$ref"].rpartition("/")[2]], definitions) | described
    flat = {key: schema[key] for key in _KEPT if key in schema}
    if "items" in schema:
        flat["items"] = _flatten(schema["items"], definitions)
    if properties := schema.get("properties"):
        flat.pop("description", None)
        # The server refuses an unknown argument itself, with the nearest real name, which a host would not give.
        flat.pop("additionalProperties", None)
        names = sorted(properties, key=lambda name: name == "unit")
        flat["properties"] = {name: _flatten(properties[name], definitions) for name in names}
        if required := [name for name in schema.get("required", ()) if properties[name].get("default", "") is not None]:
            flat["required"] = required
    return flat
