components:
  parameters:
    TopicFields:
      name: topic.fields
      in: query
      explode: false
      schema: {type: array, items: {$ref: '#/components/schemas/TopicField'}}
      description: Extra keys to return on a topic.
  schemas:
    Entities:
      description: >-
        What X recognised in a text. Offsets count code points of the text as delivered, HTML escapes included.
      type: object
      properties:
        hashtags:
          type: array
          items: {$ref: '#/components/schemas/TagEntity'}
          description: Each `#word`, once for each time that it occurs.
        cashtags:
          type: array
          items: {$ref: '#/components/schemas/TagEntity'}
          description: Each ticker symbol, such as `$TSLA`.
        mentions:
          type: array
          items: {$ref: '#/components/schemas/MentionEntity'}
          description: Each `@handle`, including those that X puts at the start of a reply.
        urls:
          type: array
          items: {$ref: '#/components/schemas/UrlEntity'}
          description: Each link, including those that X adds for attached media and for a quoted tweet.
        annotations:
          type: array
          items: {$ref: '#/components/schemas/AnnotationEntity'}
          description: Names that X recognised, such as of people and places. They can overlap the other entities.

    TagEntity:
      description: A hashtag or a cashtag.
      type: object
      required: [tag]
      properties:
        start:
          type: integer
          format: int32
          description: Where its sign stands, in code points from 0. That differs from a Java index after an emoji.
        end:
          type: integer
          format: int32
          description: The first code point after it, so the range leaves this one out.
        tag: {type: string, description: 'The word without its leading sign, in the capitals that the author used.'}

    MentionEntity:
      description: An account named in a text.
      type: object
      required: [username]
      properties:
        start:
          type: integer
          format: int32
          description: Where its at sign stands, in code points from 0. That differs from a Java index after an emoji.
        end:
          type: integer
          format: int32
          description: The first code point after it, so the range leaves this one out.
        username:
          type: string
          x-aliases: [tag]
          description: The handle without its at sign. Its capitals can differ from the account's own.
        id:
          type: string
          description: The account's id, to pass to `Includes.user`. Mentions in a profile have none.

    UrlEntity:
      description: A link in a text.
      type: object
      required: [url]
      properties:
        start:
          type: integer
          format: int32
          description: >-
            Where the shortened link begins, in code points from 0. That differs from a Java index after an emoji.
        end:
          type: integer
          format: int32
          description: The first code point after it, so the range leaves this one out.
        url: {type: string, description: 'The shortened link, as it stands in the text.'}
        expanded_url: {type: string, description: The link as its author wrote it.}
        display_url: {type: string, description: A shortened form to show to readers.}
        unwound_url: {type: string, description: Where the link ends up after redirects.}
        status: {type: integer, format: int32, description: The HTTP status that X got from the page.}
        title: {type: string, description: 'The linked page''s title, if X fetched the page.'}
        description: {type: string, description: 'The linked page''s summary of itself, if X fetched the page.'}
        images:
          type: array
          items: {$ref: '#/components/schemas/UrlImage'}
          description: The page's preview picture, usually in two sizes.
        media_key: {type: string, description: Set when the link stands for attached media.}

    UrlImage:
      description: A preview picture of a linked page.
      type: object
      properties:
        url: {type: string, description: The address of X's copy of the picture.}
        width: {type: integer, format: int32, description: In pixels.}
        height: {type: integer, format: int32, description: In pixels.}

    AnnotationEntity:
      description: A person, place, product or organisation that X inferred from a text.
      type: object
      properties:
        start: {type: integer, format: int32, description: 'Where the name begins, in code points from 0.'}
        end:
          type: integer
          format: int32
          description: The name's last code point. Unlike the end of other entities, it is part of the range.
        type: {type: string, description: '`Person`, `Place`, `Product`, `Organization` or `Other`.'}
        normalized_text: {type: string, description: 'The words that X recognised, in a standard form.'}
        probability: {type: number, description: 'How sure X is of the type, from 0 to 1.'}

    ContextAnnotation:
      description: A subject that X assigned to a tweet, and the field that it belongs to.
      type: object
      required: [domain, entity]
      properties:
        domain:
          allOf: [{$ref: '#/components/schemas/Topic'}]
          description: The broad field, such as a sports team or a brand.
        entity:
          allOf: [{$ref: '#/components/schemas/Topic'}]
          description: The subject within that field. Search for it with `context:` and the two ids, joined by a dot.

    Topic:
      description: A named subject.
      x-resource: {kind: topic, id: id}
      type: object
      required: [id, name]
      properties:
        id: {type: string, description: 'X''s number for the subject, the same wherever it occurs.'}
        name: {type: string, description: The name to show to readers.}
        description: {type: string, description: A line that says what the subject covers. Many have none.}

    TopicField:
      description: Extra keys to ask for on a topic.
      x-fields: {of: Topic}
      type: string
      enum: [description, id, name]
