plugins:
  - packages/codegen/plugin.mjs
extends: [spec]
telemetry: "off"

apis:
  tillgate:
    root: openapi/openapi.yaml
    decorators:
      tillgate/expand: { profile: standard }

rules:
  no-invalid-media-type-examples: { severity: error, allowAdditionalProperties: true }
  no-invalid-schema-examples: { severity: error, allowAdditionalProperties: true }
  no-invalid-parameter-examples: error
  no-required-schema-properties-undefined: "off"
  # The decorator adds the {id} parameter to every path that names it.
  path-parameters-defined: "off"
  # The hand-kept files put a reference wherever it saves a repeat; the bundles are held to the standard.
  spec-strict-refs: "off"
  operation-description: error
  operation-operationId: error
  operation-operationId-unique: error
  operation-summary: error
  operation-tag-defined: error
  parameter-description: error
  security-defined: error
  tillgate/amounts-are-strings: error
  tillgate/errors-are-catalogued: error
  tillgate/merchant-operations-have-a-scope: error
  tillgate/posts-are-idempotent: error
  tillgate/properties-are-described: error
  tillgate/replies-have-examples: error
  tillgate/requests-are-bounded: error
