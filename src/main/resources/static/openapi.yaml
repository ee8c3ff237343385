openapi: 3.1.0
info:
  title: plim
  version: "1"
  description: >-
    An instructor makes a token under a course's Settings. Lists come in pages, in the order of their ids. A change is
    made whole or not at all, and is safe to send twice. Times are in ISO 8601.
servers:
  - url: /api/v1
paths:
  /courses/{course}/people:
    get:
      operationId: listPeople
      summary: Students and staff, dropped ones too
      security: [{token: ["people:read"]}]
      parameters:
        - $ref: "#/components/parameters/course"
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/after"
      responses:
        "200":
          description: A page
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Person"}}
                  nextPage: {$ref: "#/components/schemas/NextPage"}
        default: {$ref: "#/components/responses/Error"}
  /courses/{course}/assignments:
    get:
      operationId: listAssignments
      summary: Assignments, with or without dates
      security: [{token: ["assignments:read"]}]
      parameters:
        - $ref: "#/components/parameters/course"
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/after"
      responses:
        "200":
          description: A page
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Assignment"}}
                  nextPage: {$ref: "#/components/schemas/NextPage"}
        default: {$ref: "#/components/responses/Error"}
  /courses/{course}/assignments/{assignment}/submissions:
    get:
      operationId: listSubmissions
      summary: Every submission for a grade, with its current marks. Practice is left out.
      security: [{token: ["submissions:read"]}]
      parameters:
        - $ref: "#/components/parameters/course"
        - $ref: "#/components/parameters/assignment"
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/after"
      responses:
        "200":
          description: A page
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Submission"}}
                  nextPage: {$ref: "#/components/schemas/NextPage"}
        default: {$ref: "#/components/responses/Error"}
  /courses/{course}/assignments/{assignment}/extensions:
    post:
      operationId: grantExtension
      summary: Grants an extension, unless the very same one stands
      security: [{token: ["extensions:write"]}]
      parameters:
        - $ref: "#/components/parameters/course"
        - $ref: "#/components/parameters/assignment"
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Extension"}}}
      responses:
        "200": {$ref: "#/components/responses/Done"}
        "409": {$ref: "#/components/responses/NeedsConsent"}
        default: {$ref: "#/components/responses/Error"}
  /courses/{course}/columns:
    get:
      operationId: listColumns
      summary: The gradebook's columns
      security: [{token: ["scores:read"]}]
      parameters:
        - $ref: "#/components/parameters/course"
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/after"
      responses:
        "200":
          description: A page
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Column"}}
                  nextPage: {$ref: "#/components/schemas/NextPage"}
        default: {$ref: "#/components/responses/Error"}
  /courses/{course}/columns/{column}/scores:
    get:
      operationId: listScores
      summary: Each current student's score, released or not
      security: [{token: ["scores:read"]}]
      parameters:
        - $ref: "#/components/parameters/course"
        - $ref: "#/components/parameters/column"
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/after"
      responses:
        "200":
          description: A page
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Score"}}
                  nextPage: {$ref: "#/components/schemas/NextPage"}
        default: {$ref: "#/components/responses/Error"}
    post:
      operationId: enterScores
      summary: Enters scores in a column that staff fill. Students who are left out keep theirs.
      security: [{token: ["scores:write"]}]
      parameters:
        - $ref: "#/components/parameters/course"
        - $ref: "#/components/parameters/column"
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/NewScores"}}}
      responses:
        "200": {$ref: "#/components/responses/Done"}
        "409": {$ref: "#/components/responses/NeedsConsent"}
        default: {$ref: "#/components/responses/Error"}
  /courses/{course}/totals:
    get:
      operationId: listTotals
      summary: Each current student's course grade so far
      security: [{token: ["scores:read"]}]
      parameters:
        - $ref: "#/components/parameters/course"
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/after"
      responses:
        "200":
          description: A page
          content:
            application/json:
              schema:
                type: object
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Total"}}
                  nextPage: {$ref: "#/components/schemas/NextPage"}
        default: {$ref: "#/components/responses/Error"}
  /data/{token}/{file}:
    get:
      operationId: getData
      summary: A student's own data file. The problem's page gives the whole address.
      security: []
      parameters:
        - {name: token, in: path, required: true, schema: {type: string}}
        - {name: file, in: path, required: true, schema: {type: string}, description: "It ends in .csv, .xlsx or .dta."}
      responses:
        "200": {description: The file, content: {"*/*": {}}}
        default: {$ref: "#/components/responses/Error"}
components:
  securitySchemes:
    token: {type: http, scheme: bearer}
  parameters:
    course: {name: course, in: path, required: true, schema: {type: integer}}
    assignment: {name: assignment, in: path, required: true, schema: {type: integer}}
    column: {name: column, in: path, required: true, schema: {type: string, pattern: "^[ac][0-9]+$"}}
    limit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 100}}
    after: {name: after, in: query, schema: {type: integer}, description: Where the page begins. nextPage sets it.}
  responses:
    Done:
      description: The change is saved.
      content: {application/json: {schema: {type: object, properties: {done: {type: string}}}}}
    NeedsConsent:
      description: Nothing was changed, because someone would lose or there is a warning.
      content: {application/json: {schema: {$ref: "#/components/schemas/Impact"}}}
    Error:
      description: >-
        400 not JSON; 401 no valid token; 403 a missing scope or role; 404 no such thing in the token's course;
        413 over 512 KB; 422 refused; 429 and 503 try again later.
      content: {application/json: {schema: {type: object, properties: {error: {type: string}}}}}
  schemas:
    NextPage: {type: [string, "null"], description: "The address of the next page, or null on the last."}
    Consent: {type: string, description: 'The consent of a 409 reply, or "yes" to agree to anything.'}
    Person:
      type: object
      properties:
        id: {type: integer}
        name: {type: string}
        email: {type: [string, "null"]}
        username: {type: [string, "null"]}
        studentNumber: {type: [string, "null"]}
        role: {type: string, enum: [student, ta, instructor]}
        sections: {type: array, items: {type: string}}
        dropped: {type: boolean}
    Assignment:
      type: object
      properties:
        id: {type: integer}
        title: {type: string}
        points: {type: number}
        opens: {type: [string, "null"], format: date-time}
        due: {type: [string, "null"], format: date-time}
        closes: {type: [string, "null"], format: date-time}
        minutes: {type: [integer, "null"], description: The time limit of an exam.}
        items:
          type: array
          items: {type: object, properties: {id: {type: integer}, number: {type: integer}, points: {type: number}}}
    Submission:
      type: object
      properties:
        id: {type: integer}
        student: {type: integer}
        item: {type: integer}
        problem: {type: string, description: Its path in the course folder.}
        received: {type: string, format: date-time}
        automatic: {type: boolean, description: Drafts that were handed in when an exam ended.}
        replaced: {type: boolean, description: The student has since been given a fresh variant.}
        answers: {type: array, items: {$ref: "#/components/schemas/Answer"}, description: The parts that it answered anew.}
    Answer:
      type: object
      properties:
        part: {type: string}
        text: {type: string}
        counted: {type: boolean, description: Whether it used an attempt.}
        status: {type: string, enum: [correct, partial, wrong, unreadable, blank, pending]}
        credit: {type: number, description: "From 0 to 1, before penalties."}
        byStaff: {type: boolean}
    Column:
      type: object
      properties:
        id: {type: string}
        assignment: {type: [integer, "null"], description: Null for a column that staff fill.}
        title: {type: string}
        points: {type: number}
        released: {type: boolean}
    Score:
      type: object
      properties:
        student: {type: integer}
        points: {type: [number, "null"], description: "Out of the column's points, to two decimals."}
        state: {type: string, enum: [awaited, missing, scored, pending, excused], description: Missing counts as zero.}
        late: {type: boolean}
        overridden: {type: boolean}
    Total:
      type: object
      properties:
        student: {type: integer}
        percent: {type: [number, "null"]}
        letter: {type: string}
        provisional: {type: boolean, description: An answer still waits for staff.}
    NewScores:
      type: object
      required: [scores]
      additionalProperties: false
      properties:
        scores:
          type: array
          items:
            type: object
            required: [student, points]
            additionalProperties: false
            properties:
              student: {type: integer}
              points: {type: [number, string, "null"], description: 'Kept to two decimals. "EX" excuses, and null erases.'}
        reason: {type: string, description: For the log. It is needed to replace a score.}
        consent: {$ref: "#/components/schemas/Consent"}
    Extension:
      type: object
      description: For one student or one section. A deadline on a whole minute includes that minute.
      required: [reason]
      additionalProperties: false
      properties:
        student: {type: integer}
        section: {type: string}
        opens: {type: string, format: date-time, description: "Set for a make-up, whose dates replace the assignment's."}
        due: {type: string, format: date-time}
        closes: {type: string, format: date-time}
        minutes: {type: integer, description: Extra time.}
        reason: {type: string}
        consent: {$ref: "#/components/schemas/Consent"}
    Impact:
      type: object
      properties:
        error: {type: string}
        warnings: {type: array, items: {type: string}}
        losses:
          type: array
          items: {type: object, properties: {student: {type: integer}, subject: {type: string}, what: {type: string}}}
        consent: {$ref: "#/components/schemas/Consent"}
