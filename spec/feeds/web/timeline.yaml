# Sources disagree on which key names a kind (`__typename`, `entryType`, `itemType`) and on how deep an item
# sits, so these are flat objects rather than unions. WebTimeline tells the kinds apart by what they hold.
components:
  schemas:
    WebInstructions:
      type: object
      description: The changes that one response makes to a timeline.
      properties:
        instructions: {type: array, items: {$ref: '#/components/schemas/WebInstruction'}}
        responseObjects: {$ref: '#/components/schemas/WebResponseObjects'}
    WebInstruction:
      type: object
      description: One change to a timeline.
      properties:
        type: {$ref: '#/components/schemas/WebInstructionType'}
        entries: {type: array, items: {$ref: '#/components/schemas/WebRawEntry'}}
        entry: {$ref: '#/components/schemas/WebRawEntry'}
        entry_id_to_replace: {type: string}
        moduleEntryId: {type: string}
        moduleItems: {type: array, items: {$ref: '#/components/schemas/WebRawEntry'}}
        prepend: {type: boolean, description: Whether `moduleItems` go before the module's own.}
        direction: {type: string, description: '`Top`, `Bottom` or `TopAndBottom`.'}
    WebInstructionType:
      type: string
      description: A kind of change.
      enum:
        - TimelineAddEntries
        - TimelineAddToModule
        - TimelinePinEntry
        - TimelineReplaceEntry
        - TimelineClearCache
        - TimelineTerminateTimeline
      x-names:
        TimelineAddEntries: ADD_ENTRIES
        TimelineAddToModule: ADD_TO_MODULE
        TimelinePinEntry: PIN_ENTRY
        TimelineReplaceEntry: REPLACE_ENTRY
        TimelineClearCache: CLEAR_CACHE
        TimelineTerminateTimeline: TERMINATE
    WebRawEntry:
      type: object
      description: An entry of a timeline, or an item of a module, as it was sent.
      required: [entryId]
      properties:
        entryId: {type: string}
        sortIndex: {type: string, description: A whole number that can exceed 64 bits. The highest comes first.}
        content: {allOf: [{$ref: '#/components/schemas/WebContent'}], description: What an entry holds.}
        item: {allOf: [{$ref: '#/components/schemas/WebContent'}], description: What an item of a module holds.}
    WebContent:
      type: object
      description: A tweet, a cursor, a module or a tombstone, or a wrapper with one of those in `itemContent`.
      properties:
        __typename: {type: string, x-name: typeName}
        entryType: {type: string}
        itemType: {type: string}
        itemContent: {$ref: '#/components/schemas/WebContent'}
        tweet_results: {$ref: 'tweets.yaml#/components/schemas/WebTweetResult'}
        tweetDisplayType: {type: string}
        promotedMetadata: {type: object, description: Present on an advertisement.}
        tombstoneInfo: {type: object}
        value: {type: string, description: A cursor's opaque value.}
        cursorType: {$ref: '#/components/schemas/WebCursorType'}
        displayType: {type: string, description: 'A module''s layout, such as `VerticalConversation`.'}
        items: {type: array, items: {$ref: '#/components/schemas/WebRawEntry'}}
        feedbackInfo: {$ref: '#/components/schemas/WebFeedbackInfo'}
    WebCursorType:
      type: string
      description: Where a cursor leads. `Top` gives newer entries and `Bottom` older ones.
      enum: [Top, Bottom, ShowMore, ShowMoreThreads, Gap]
    WebFeedbackInfo:
      type: object
      description: The feedback that an entry offers.
      properties:
        feedbackKeys: {type: array, items: {type: string}}
    WebResponseObjects:
      type: object
      description: What entries refer to by key.
      properties:
        feedbackActions: {type: array, items: {$ref: '#/components/schemas/WebKeyedFeedbackAction'}}
    WebKeyedFeedbackAction:
      type: object
      description: A feedback action and its key.
      required: [key, value]
      properties:
        key: {type: string}
        value: {$ref: '#/components/schemas/WebFeedbackAction'}
    WebFeedbackAction:
      type: object
      description: A choice such as "Not interested in this post".
      properties:
        feedbackType:
          title: WebFeedbackType
          type: string
          description: A kind of feedback.
          enum: [NotRelevant, DontLike, SeeFewer]
        prompt: {type: string}
        confirmation: {type: string}
        childKeys: {type: array, items: {type: string}, description: The choices that follow this one.}
        feedbackUrl: {type: string, description: Relative to x.com.}
        hasUndoAction: {type: boolean}
        icon: {type: string}
