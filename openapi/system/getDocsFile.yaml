x-route: GET /docs/{folder}/{file}
operationId: getDocsFile
tags: [System]
summary: Read a page of the docs
description: A guide, a page of the reference, an error's page, or a file that those pages load.
security: []
x-unmetered: true
x-errors: [NOT_FOUND]
parameters:
  - name: folder
    in: path
    required: true
    description: The part of the docs.
    schema: { type: string, maxLength: 255, examples: [guides] }
  - name: file
    in: path
    required: true
    description: The file's name.
    schema: { type: string, maxLength: 255, examples: [first-payment.html] }
responses:
  "200":
    description: The file. Text is compressed if `Accept-Encoding` allows Brotli or gzip.
    content:
      text/html:
        schema: { type: string, examples: ["<!doctype html><title>Your first payment · Tillgate</title>"] }
      text/css:
        schema: { type: string, examples: ["body{margin:0}"] }
      text/javascript:
        schema: { type: string, examples: ["window.searchEntries = [];"] }
      image/png:
        schema: { type: string, contentMediaType: image/png, examples: [PNG] }
