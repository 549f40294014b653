openapi: 3.1.0
info:
  title: epaper shop
  version: "1"
  description: |
    Sets prices, and reports what each shelf label has confirmed. An answer of 200 or 204 means that a change is on
    the server's disk. Only a label's `confirmed` means that it is on the shelf.

    Money is a whole number of the currency's minor unit by ISO 4217. An answer has every key of its schema, with null
    for what is absent, and may gain keys. A request with an unknown key, or with one key twice, is refused.
servers:
  - url: /
security:
  - token: []
  - page: []

paths:
  /api/status:
    get:
      operationId: getStatus
      summary: The shop's clock, and the number of labels in each state
      responses:
        "200": {description: The status, content: {application/json: {schema: {$ref: "#/components/schemas/Status"}}}}
        default: {$ref: "#/components/responses/Refused"}
  /api/currencies:
    get:
      operationId: listCurrencies
      summary: Each currency's code, with the decimals of its minor unit
      responses:
        "200":
          description: The currencies
          content: {application/json: {schema: {type: object, additionalProperties: {type: integer}}}}
        default: {$ref: "#/components/responses/Refused"}

  /api/products:
    get:
      operationId: listProducts
      summary: Searches products by name, SKU or barcode
      parameters:
        - $ref: "#/components/parameters/q"
        - $ref: "#/components/parameters/offset"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: One page
          headers: {X-Total-Count: {$ref: "#/components/headers/Total"}}
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Product"}}}}
        default: {$ref: "#/components/responses/Refused"}
  /api/products/{sku}:
    parameters: [$ref: "#/components/parameters/sku"]
    get:
      operationId: getProduct
      summary: One product
      responses:
        "200": {description: The product, content: {application/json: {schema: {$ref: "#/components/schemas/Product"}}}}
        default: {$ref: "#/components/responses/Refused"}
    put:
      operationId: putProduct
      summary: Adds a product, or replaces all of its fields
      requestBody:
        required: true
        content:
          application/json:
            schema:
              allOf: [$ref: "#/components/schemas/ProductChange", required: [name, priceMinor, currency]]
            example: {name: Organic whole milk, priceMinor: 129, currency: EUR}
      responses:
        "200": {$ref: "#/components/responses/Outcome"}
        "409": {$ref: "#/components/responses/Late"}
        default: {$ref: "#/components/responses/Refused"}
    patch:
      operationId: patchProduct
      summary: Changes the fields that are given, of which 0 or an empty text clears an optional one
      description: A null is refused, since it might mean either to keep a field or to clear it.
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/ProductChange"}, example: {priceMinor: 139}}
      responses:
        "200": {$ref: "#/components/responses/Outcome"}
        "409": {$ref: "#/components/responses/Late"}
        default: {$ref: "#/components/responses/Refused"}
    delete:
      operationId: deleteProduct
      summary: Deletes a product, whose labels go blank
      parameters:
        - {name: asOf, in: query, schema: {type: string, format: date-time}}
        - {name: version, in: query, schema: {type: integer, format: int64}}
      responses:
        "204": {description: Deleted}
        "409": {$ref: "#/components/responses/Late"}
        default: {$ref: "#/components/responses/Refused"}
  /api/products/{sku}/picture:
    get:
      operationId: previewProduct
      summary: How a label would show the product
      parameters:
        - $ref: "#/components/parameters/sku"
        - $ref: "#/components/parameters/panel"
        - {name: template, in: query, schema: {type: string}}
      responses:
        "200": {$ref: "#/components/responses/Picture"}
        default: {$ref: "#/components/responses/Refused"}

  /api/labels:
    get:
      operationId: listLabels
      summary: All labels or, with any parameter, one page of them with problems first
      parameters:
        - $ref: "#/components/parameters/q"
        - {name: state, in: query, schema: {$ref: "#/components/schemas/LabelState"}}
        - $ref: "#/components/parameters/offset"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: The labels
          headers: {X-Total-Count: {$ref: "#/components/headers/Total"}}
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Label"}}}}
        default: {$ref: "#/components/responses/Refused"}
  /api/labels/{id}:
    parameters: [$ref: "#/components/parameters/label"]
    get:
      operationId: getLabel
      summary: One label
      responses:
        "200": {$ref: "#/components/responses/Label"}
        default: {$ref: "#/components/responses/Refused"}
    delete:
      operationId: removeLabel
      summary: Forgets a label, which keeps its last picture
      responses:
        "204": {$ref: "#/components/responses/Done"}
        default: {$ref: "#/components/responses/Refused"}
  /api/labels/{id}/picture:
    parameters: [$ref: "#/components/parameters/label"]
    get:
      operationId: getLabelPicture
      summary: The picture that the label has confirmed, or 404 if none is known
      responses:
        "200": {$ref: "#/components/responses/Picture"}
        default: {$ref: "#/components/responses/Refused"}
  /api/labels/{id}/product:
    parameters: [$ref: "#/components/parameters/label"]
    put:
      operationId: bindLabel
      summary: Binds the label to a product
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, required: [code], properties: {code: {type: string, description: A SKU or barcode}}}
      responses:
        "200": {$ref: "#/components/responses/Label"}
        default: {$ref: "#/components/responses/Refused"}
    delete:
      operationId: clearLabel
      summary: Makes the label blank
      responses:
        "204": {$ref: "#/components/responses/Done"}
        default: {$ref: "#/components/responses/Refused"}
  /api/labels/{id}/sign:
    parameters: [$ref: "#/components/parameters/label"]
    put:
      operationId: setLabelSign
      summary: Shows a sign in place of a product
      requestBody: {$ref: "#/components/requestBodies/Name"}
      responses:
        "200": {$ref: "#/components/responses/Label"}
        default: {$ref: "#/components/responses/Refused"}
  /api/labels/{id}/name:
    parameters: [$ref: "#/components/parameters/label"]
    put:
      operationId: nameLabel
      summary: Names the label's place
      requestBody: {$ref: "#/components/requestBodies/Name"}
      responses:
        "200": {$ref: "#/components/responses/Label"}
        default: {$ref: "#/components/responses/Refused"}
  /api/labels/{id}/template:
    parameters: [$ref: "#/components/parameters/label"]
    put:
      operationId: setLabelTemplate
      summary: Gives the label a template of its own
      requestBody: {$ref: "#/components/requestBodies/Name"}
      responses:
        "200": {$ref: "#/components/responses/Label"}
        default: {$ref: "#/components/responses/Refused"}
    delete:
      operationId: clearLabelTemplate
      summary: Takes its own template from the label
      responses:
        "204": {$ref: "#/components/responses/Done"}
        default: {$ref: "#/components/responses/Refused"}
  /api/labels/{id}/flash:
    parameters: [$ref: "#/components/parameters/label"]
    post:
      operationId: flashLabel
      summary: Asks the label to flash its LED; led tells if it did
      responses:
        "200": {$ref: "#/components/responses/Label"}
        default: {$ref: "#/components/responses/Refused"}
  /api/labels/{id}/retry:
    parameters: [$ref: "#/components/parameters/label"]
    post:
      operationId: retryLabel
      summary: Tries the label again now
      responses:
        "200": {$ref: "#/components/responses/Label"}
        default: {$ref: "#/components/responses/Refused"}
  /api/ports:
    get:
      operationId: listPorts
      summary: The gateways and serial ports by which labels are reached
      responses:
        "200":
          description: The ports
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Port"}}}}
        default: {$ref: "#/components/responses/Refused"}

  /api/imports:
    get:
      operationId: listImports
      summary: The latest imports
      parameters: [$ref: "#/components/parameters/limit"]
      responses:
        "200":
          description: The newest first
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Import"}}}}
        default: {$ref: "#/components/responses/Refused"}
    post:
      operationId: draftImport
      summary: Reads a CSV or XLSX export of up to 20 MiB, and changes nothing yet
      parameters: [{name: fileName, in: query, required: true, schema: {type: string}}]
      requestBody: {required: true, content: {application/octet-stream: {}}}
      responses:
        "200": {$ref: "#/components/responses/Import"}
        default: {$ref: "#/components/responses/Refused"}
  /api/imports/{id}:
    parameters: [$ref: "#/components/parameters/id"]
    get:
      operationId: getImport
      summary: One import with its progress
      responses:
        "200": {$ref: "#/components/responses/Import"}
        default: {$ref: "#/components/responses/Refused"}
    delete:
      operationId: discardImport
      summary: Discards an import that was not approved
      responses:
        "204": {$ref: "#/components/responses/Done"}
        default: {$ref: "#/components/responses/Refused"}
  /api/imports/{id}/settings:
    parameters: [$ref: "#/components/parameters/id"]
    put:
      operationId: rereadImport
      summary: Reads the file again with these settings, which also renews a stale import
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Settings"}}}}
      responses:
        "200": {$ref: "#/components/responses/Import"}
        default: {$ref: "#/components/responses/Refused"}
  /api/imports/{id}/changes:
    get:
      operationId: listImportChanges
      summary: What the import would change, with suspicious prices first
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/offset"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: One page
          headers: {X-Total-Count: {$ref: "#/components/headers/Total"}}
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Change"}}}}
        default: {$ref: "#/components/responses/Refused"}
  /api/imports/{id}/changes/{sku}/picture:
    parameters: [$ref: "#/components/parameters/id", $ref: "#/components/parameters/sku"]
    get:
      operationId: previewImportChange
      summary: How a label would look afterwards
      responses:
        "200": {$ref: "#/components/responses/Picture"}
        default: {$ref: "#/components/responses/Refused"}
  /api/imports/{id}/approval:
    parameters: [$ref: "#/components/parameters/id"]
    post:
      operationId: approveImport
      summary: Makes the changes, or answers 409 if they are no longer those that were seen
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [preview]
              properties:
                preview: {type: integer, description: The import's preview as it was seen}
                skipBad: {type: boolean, description: Must be true if there are bad rows}
                excluded: {type: array, items: {type: string}, description: SKUs to leave as they are}
      responses:
        "200": {$ref: "#/components/responses/Import"}
        default: {$ref: "#/components/responses/Refused"}

  /api/sales:
    get:
      operationId: listSales
      summary: The sales that are running or to come
      parameters: [$ref: "#/components/parameters/offset", $ref: "#/components/parameters/limit"]
      responses:
        "200":
          description: One page
          headers: {X-Total-Count: {$ref: "#/components/headers/Total"}}
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Sale"}}}}
        default: {$ref: "#/components/responses/Refused"}
    post:
      operationId: planSale
      summary: Plans a sale, which starts and ends by itself
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [sku, priceMinor, start, end]
              properties:
                sku: {type: string}
                priceMinor: {type: integer, format: int64, minimum: 0}
                start: {$ref: "#/components/schemas/ShopTime"}
                end: {$ref: "#/components/schemas/ShopTime"}
      responses:
        "200": {description: The sale, content: {application/json: {schema: {$ref: "#/components/schemas/Sale"}}}}
        default: {$ref: "#/components/responses/Refused"}
  /api/sales/{id}:
    parameters: [$ref: "#/components/parameters/id"]
    delete:
      operationId: cancelSale
      summary: Ends a sale or calls it off
      responses:
        "204": {$ref: "#/components/responses/Done"}
        default: {$ref: "#/components/responses/Refused"}

  /api/history:
    get:
      operationId: listHistory
      summary: Who changed which price, and when each label confirmed it, the newest first
      parameters:
        - $ref: "#/components/parameters/q"
        - $ref: "#/components/parameters/offset"
        - $ref: "#/components/parameters/limit"
        - name: after
          in: query
          description: Gives instead the entries that follow this id, the oldest first. It excludes q and offset.
          schema: {type: integer, format: int64}
      responses:
        "200":
          description: One page
          headers: {X-Total-Count: {$ref: "#/components/headers/Total"}}
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/HistoryEntry"}}}}
        default: {$ref: "#/components/responses/Refused"}
  /api/history.csv:
    get:
      operationId: exportHistory
      summary: The history for a spreadsheet, in which text stays text
      parameters: [$ref: "#/components/parameters/q"]
      responses:
        "200": {description: UTF-8 with a byte-order mark, content: {text/csv: {}}}
        default: {$ref: "#/components/responses/Refused"}

  /api/templates:
    get:
      operationId: listTemplates
      summary: The templates
      responses:
        "200": {$ref: "#/components/responses/Templates"}
        default: {$ref: "#/components/responses/Refused"}
  /api/templates/{name}:
    parameters: [$ref: "#/components/parameters/name"]
    put:
      operationId: putTemplate
      summary: Adds or replaces a template of up to 4 MiB
      requestBody: {required: true, content: {image/svg+xml: {}}}
      responses:
        "200": {$ref: "#/components/responses/Stored"}
        default: {$ref: "#/components/responses/Refused"}
    delete:
      operationId: deleteTemplate
      summary: Deletes a template that is not in use
      responses:
        "204": {$ref: "#/components/responses/Done"}
        default: {$ref: "#/components/responses/Refused"}
  /api/templates/{name}/usual:
    parameters: [$ref: "#/components/parameters/name"]
    post:
      operationId: setUsualTemplate
      summary: Uses it wherever no other is chosen
      responses:
        "200": {$ref: "#/components/responses/Templates"}
        default: {$ref: "#/components/responses/Refused"}
  /api/templates/{name}/picture:
    parameters: [$ref: "#/components/parameters/name", $ref: "#/components/parameters/panel"]
    get:
      operationId: previewTemplate
      summary: The template with a sample product
      responses:
        "200": {$ref: "#/components/responses/Picture"}
        default: {$ref: "#/components/responses/Refused"}

  /api/signs:
    get:
      operationId: listSigns
      summary: The signs and playlists
      responses:
        "200":
          description: All signs
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Sign"}}}}
        default: {$ref: "#/components/responses/Refused"}
  /api/signs/{name}:
    parameters: [$ref: "#/components/parameters/name"]
    put:
      operationId: putSign
      summary: Adds or replaces a sign, from one picture or from pictures and their playlist, of up to 32 MiB in all
      parameters: [{name: grey, in: query, schema: {type: boolean, default: false}}]
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: {type: object, properties: {files: {type: array, items: {type: string, format: binary}}}}
      responses:
        "200": {$ref: "#/components/responses/Stored"}
        default: {$ref: "#/components/responses/Refused"}
    delete:
      operationId: deleteSign
      summary: Deletes a sign that is not in use
      responses:
        "204": {$ref: "#/components/responses/Done"}
        default: {$ref: "#/components/responses/Refused"}
  /api/signs/{name}/picture:
    get:
      operationId: previewSign
      summary: One of the sign's pictures as a label would show it
      parameters:
        - $ref: "#/components/parameters/name"
        - $ref: "#/components/parameters/panel"
        - {name: index, in: query, schema: {type: integer, default: 0}}
      responses:
        "200": {$ref: "#/components/responses/Picture"}
        default: {$ref: "#/components/responses/Refused"}

  /api/users:
    get:
      operationId: listUsers
      summary: The people who can sign in
      security: [page: [manager]]
      responses:
        "200":
          description: All users
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/User"}}}}
        default: {$ref: "#/components/responses/Refused"}
    post:
      operationId: addUser
      summary: Adds a user
      security: [page: [manager]]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name, password]
              properties: {name: {type: string}, role: {$ref: "#/components/schemas/Role"}, password: {type: string}}
      responses:
        "200": {$ref: "#/components/responses/User"}
        default: {$ref: "#/components/responses/Refused"}
  /api/users/{name}:
    parameters: [$ref: "#/components/parameters/name"]
    patch:
      operationId: changeUser
      summary: Changes a role or password, and signs the user out
      security: [page: [manager]]
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, properties: {role: {$ref: "#/components/schemas/Role"}, password: {type: string}}}
      responses:
        "200": {$ref: "#/components/responses/User"}
        default: {$ref: "#/components/responses/Refused"}
    delete:
      operationId: removeUser
      summary: Removes a user
      security: [page: [manager]]
      responses:
        "204": {$ref: "#/components/responses/Done"}
        default: {$ref: "#/components/responses/Refused"}
  /api/tokens:
    get:
      operationId: listTokens
      summary: The names of the tokens
      security: [page: [manager]]
      responses:
        "200":
          description: All tokens but EPAPER_TOKEN
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Token"}}}}
        default: {$ref: "#/components/responses/Refused"}
    post:
      operationId: createToken
      summary: Makes a token
      security: [page: [manager]]
      requestBody: {$ref: "#/components/requestBodies/Name"}
      responses:
        "200":
          description: The token, which cannot be read again
          content:
            application/json: {schema: {type: object, properties: {name: {type: string}, token: {type: string}}}}
        default: {$ref: "#/components/responses/Refused"}
  /api/tokens/{name}:
    parameters: [$ref: "#/components/parameters/name"]
    delete:
      operationId: revokeToken
      summary: Revokes a token
      security: [page: [manager]]
      responses:
        "204": {$ref: "#/components/responses/Done"}
        default: {$ref: "#/components/responses/Refused"}

components:
  securitySchemes:
    token: {type: http, scheme: bearer, description: "A token that a manager made, or the server's EPAPER_TOKEN"}
    page: {type: apiKey, in: header, name: X-CSRF-Token, description: "The page's own way in, with its cookie"}

  parameters:
    sku: {name: sku, in: path, required: true, schema: {type: string}}
    label: {name: id, in: path, required: true, schema: {type: string}, example: 3F2A-91C4-07BE}
    id: {name: id, in: path, required: true, schema: {type: integer, format: int64}}
    name: {name: name, in: path, required: true, schema: {type: string}}
    panel: {name: panel, in: query, schema: {type: string}, example: 2in9}
    q: {name: q, in: query, description: Text to search for, schema: {type: string, maxLength: 200}}
    offset: {name: offset, in: query, schema: {type: integer, minimum: 0, default: 0}}
    limit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 50}}

  headers:
    Total: {description: The number of matches on all pages, schema: {type: integer}}

  requestBodies:
    Name:
      required: true
      content: {application/json: {schema: {type: object, required: [name], properties: {name: {type: string}}}}}

  responses:
    Label: {description: The label, content: {application/json: {schema: {$ref: "#/components/schemas/Label"}}}}
    Done: {description: Done}
    Import: {description: The import, content: {application/json: {schema: {$ref: "#/components/schemas/Import"}}}}
    Templates:
      description: All templates
      content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Template"}}}}
    Stored:
      description: Stored
      content:
        application/json: {schema: {type: object, properties: {warnings: {type: array, items: {type: string}}}}}
    User: {description: The user, content: {application/json: {schema: {$ref: "#/components/schemas/User"}}}}
    Picture: {description: The picture, content: {image/png: {}}}
    Refused:
      description: The cause and the likely fix. With 429, Retry-After gives the seconds to wait.
      content: {application/json: {schema: {$ref: "#/components/schemas/Error"}}}
    Late:
      description: The product has a change with a newer asOf or version, which stays. Do not send this one again.
      content: {application/json: {schema: {$ref: "#/components/schemas/Error"}}}
    Outcome:
      description: The product is on disk. A repeated request is unchanged.
      content:
        application/json:
          schema:
            type: object
            properties:
              outcome: {type: string, enum: [created, changed, unchanged]}
              product: {$ref: "#/components/schemas/Product"}

  schemas:
    Error: {type: object, properties: {error: {type: string}}}
    Text: {type: [string, "null"]}
    Money: {type: [integer, "null"], format: int64, minimum: 0}
    Moment: {type: [string, "null"], format: date-time}
    Texts: {type: array, items: {type: string}}
    ShopTime: {type: string, description: "The shop's local time, without a zone", examples: ["2030-05-31T18:00"]}
    Role: {type: string, enum: [staff, manager]}
    Status:
      type: object
      properties:
        now: {type: string, format: date-time}
        zone: {type: string}
        labels: {type: object, additionalProperties: {type: integer}}
        warnings: {type: array, items: {type: string}, description: "Such as that one of two gateways is out of order"}
    Fields:
      type: object
      properties:
        name: {type: string}
        priceMinor: {type: integer, format: int64, minimum: 0, description: The regular price}
        currency: {type: string, description: An ISO 4217 code}
        formerMinor: {$ref: "#/components/schemas/Money", description: A higher price that is struck out}
        priorMinor: {$ref: "#/components/schemas/Money", description: The lowest price of the last 30 days}
        memberMinor: {$ref: "#/components/schemas/Money"}
        depositMinor: {$ref: "#/components/schemas/Money"}
        offer: {$ref: "#/components/schemas/Text", description: "A word for the badge, or a multibuy: 2 for 3.00"}
        priceFor: {$ref: "#/components/schemas/Text", description: "How many the price buys, such as 2 for"}
        pricePer: {$ref: "#/components/schemas/Text", description: "For loose goods, a measure such as kg"}
        packSize: {$ref: "#/components/schemas/Text", description: "Such as 500 g, which gives the unit price"}
        drainedWeight: {$ref: "#/components/schemas/Text"}
        unitPriceBase: {$ref: "#/components/schemas/Text", description: "What the unit price is for, such as 100 g"}
        barcode: {$ref: "#/components/schemas/Text"}
        link: {$ref: "#/components/schemas/Text", description: The text of the QR code}
        template: {$ref: "#/components/schemas/Text"}
        locale: {$ref: "#/components/schemas/Text", description: "How prices are written, such as en-IE"}
        columns: {type: [object, "null"], additionalProperties: {type: string}, description: Texts for a template}
    ProductChange:
      allOf:
        - $ref: "#/components/schemas/Fields"
        - type: object
          properties:
            sku: {type: string, description: "If given, it must be that of the address"}
            asOf: {type: string, format: date-time, description: When the till made this change}
            version: {type: integer, format: int64, minimum: 0, description: A number that grows with each change}
    Product:
      type: object
      properties:
        sku: {type: string}
        name: {type: string}
        priceMinor: {type: integer, format: int64, description: "The price now, with any sale"}
        currency: {type: string}
        formerMinor: {$ref: "#/components/schemas/Money"}
        unitPriceMinor: {$ref: "#/components/schemas/Money"}
        unitPriceBase: {$ref: "#/components/schemas/Text"}
        onSale: {type: boolean}
        fields: {$ref: "#/components/schemas/Fields"}
        changedAt: {type: string, format: date-time}
        version: {type: [integer, "null"], format: int64}
        nextChangeAt: {$ref: "#/components/schemas/Moment", description: When a sale next starts or ends}
        labels: {type: integer}
        warnings: {$ref: "#/components/schemas/Texts", description: What was shortened or left off its label}
    LabelState:
      type: string
      enum: [unconfirmed, sending, silent, battery-weak, ok, blank]
      description: The first that holds. A label is unconfirmed once a try has failed, and sending until then.
    Label:
      type: object
      properties:
        id: {type: string}
        name: {$ref: "#/components/schemas/Text"}
        port: {$ref: "#/components/schemas/Text"}
        panel: {$ref: "#/components/schemas/Text"}
        sku: {$ref: "#/components/schemas/Text"}
        productName: {$ref: "#/components/schemas/Text"}
        sign: {$ref: "#/components/schemas/Text"}
        template: {$ref: "#/components/schemas/Text"}
        state: {$ref: "#/components/schemas/LabelState"}
        problem: {$ref: "#/components/schemas/Text"}
        confirmed: {type: boolean, description: Whether the label has reported that it shows what it should}
        priceMinor: {$ref: "#/components/schemas/Money", description: What it should show}
        currency: {$ref: "#/components/schemas/Text"}
        confirmedSku: {$ref: "#/components/schemas/Text"}
        confirmedPriceMinor: {$ref: "#/components/schemas/Money", description: What it last reported that it shows}
        confirmedCurrency: {$ref: "#/components/schemas/Text"}
        confirmedAt: {$ref: "#/components/schemas/Moment"}
        picture: {$ref: "#/components/schemas/Text", description: Changes whenever the confirmed picture does}
        batteryMillivolts: {type: [integer, "null"]}
        batteryWeak: {type: boolean}
        lastHeard: {$ref: "#/components/schemas/Moment"}
        led: {type: string, enum: [none, asked, flashed, failed]}
    Port:
      type: object
      properties:
        name: {type: string}
        labels: {type: integer}
        silent: {type: integer}
        lastHeard: {$ref: "#/components/schemas/Moment"}
    Settings:
      type: object
      description: What a list does not say about itself. What is null is worked out from the list.
      properties:
        columns: {type: [object, "null"], additionalProperties: {type: string}, description: A header for each field}
        ignored: {type: [array, "null"], items: {type: string}}
        tax: {$ref: "#/components/schemas/Text", description: "add, none, or a rate such as 19"}
        currency: {$ref: "#/components/schemas/Text"}
        decimal: {$ref: "#/components/schemas/Text", description: point or comma}
        encoding: {$ref: "#/components/schemas/Text"}
        sheet: {$ref: "#/components/schemas/Text"}
        locale: {$ref: "#/components/schemas/Text"}
        where: {$ref: "#/components/schemas/Text", description: "HEADER=VALUE, to read only the rows with that value"}
    Import:
      type: object
      properties:
        id: {type: integer, format: int64}
        fileName: {type: string}
        who: {type: string}
        at: {type: string, format: date-time}
        state: {type: string, enum: [unreadable, ready, stale, approved]}
        preview: {type: integer, description: Changes each time that the file is read}
        error: {$ref: "#/components/schemas/Text", description: Why it is unreadable}
        headers: {$ref: "#/components/schemas/Texts"}
        samples: {type: array, items: {$ref: "#/components/schemas/Texts"}}
        reading: {type: object, additionalProperties: {$ref: "#/components/schemas/Texts"}}
        settings: {$ref: "#/components/schemas/Settings"}
        warnings: {$ref: "#/components/schemas/Texts"}
        badRows: {$ref: "#/components/schemas/Texts"}
        counts:
          type: object
          properties:
            added: {type: integer}
            changed: {type: integer}
            unchanged: {type: integer}
            suspicious: {type: integer}
            bad: {type: integer}
        progress:
          type: [object, "null"]
          properties:
            labels: {type: integer}
            confirmed: {type: integer}
            waiting: {type: integer}
            failed: {type: integer}
    Change:
      type: object
      properties:
        sku: {type: string}
        name: {type: string}
        line: {type: integer}
        oldMinor: {$ref: "#/components/schemas/Money"}
        oldCurrency: {$ref: "#/components/schemas/Text"}
        newMinor: {type: integer, format: int64}
        currency: {type: string}
        what: {type: string}
        suspicion: {$ref: "#/components/schemas/Text"}
        labels: {type: integer}
    Sale:
      type: object
      properties:
        id: {type: integer, format: int64}
        sku: {type: string}
        name: {type: string}
        priceMinor: {type: integer, format: int64}
        currency: {type: string}
        start: {$ref: "#/components/schemas/ShopTime"}
        end: {$ref: "#/components/schemas/ShopTime"}
        running: {type: boolean}
        who: {type: string}
    HistoryEntry:
      type: object
      properties:
        id: {type: integer, format: int64}
        at: {type: string, format: date-time}
        kind: {type: string, enum: [price, sale, confirmed, bound, unbound, deleted]}
        who: {$ref: "#/components/schemas/Text"}
        sku: {$ref: "#/components/schemas/Text"}
        name: {$ref: "#/components/schemas/Text"}
        label: {$ref: "#/components/schemas/Text"}
        oldMinor: {$ref: "#/components/schemas/Money"}
        newMinor: {$ref: "#/components/schemas/Money"}
        currency: {$ref: "#/components/schemas/Text"}
        note: {$ref: "#/components/schemas/Text"}
    Template:
      type: object
      properties: {name: {type: string}, shipped: {type: boolean}, usual: {type: boolean}}
    Sign:
      type: object
      properties: {name: {type: string}, pictures: {type: integer}, grey: {type: boolean}, labels: {type: integer}}
    User:
      type: object
      properties:
        name: {type: string}
        role: {$ref: "#/components/schemas/Role"}
        createdAt: {type: string, format: date-time}
    Token:
      type: object
      properties: {name: {type: string}, createdBy: {type: string}, createdAt: {type: string, format: date-time}}
