components:
  schemas:
    XanguardAlert:
      type: object
      description: >-
        An alert from the socket or a webhook. The socket and one style of webhook fill `data`; the other style fills
        `account` and `tweet`.
      properties:
        type: {type: string, description: '`alert` on the socket.'}
        tweet_id: {type: string, description: 'The guide names this key but not its place: it may be in `data`.'}
        data: {$ref: '#/components/schemas/XanguardAlertData'}
        event_type: {type: string, description: '`tweet_alert`.'}
        alert_id: {type: string}
        timestamp: {type: string, format: date-time}
        account: {$ref: '#/components/schemas/XanguardAccount'}
        tweet: {$ref: '#/components/schemas/XanguardTweet'}
        filter_match: {$ref: '#/components/schemas/XanguardFilterMatch'}
        metadata: {$ref: '#/components/schemas/XanguardMetadata'}
    XanguardAlertData:
      type: object
      description: The short form of a tweet.
      required: [handle, text]
      properties:
        tweet_id: {type: string}
        handle: {type: string, x-aliases: [author]}
        text: {type: string}
        url: {type: string}
        is_reply: {type: boolean}
        is_quote: {type: boolean}
    XanguardAccount:
      type: object
      description: A tweet's author.
      required: [username]
      properties:
        username: {type: string}
        display_name: {type: string}
        follower_count: {type: integer}
        verified: {type: boolean}
        account_type: {type: string}
    XanguardTweet:
      type: object
      description: The long form of a tweet.
      required: [id, text]
      properties:
        id: {type: string}
        text: {type: string}
        created_at: {type: string, format: date-time}
        url: {type: string}
        metrics: {$ref: '#/components/schemas/XanguardMetrics'}
        entities: {$ref: '#/components/schemas/XanguardEntities'}
    XanguardMetrics:
      type: object
      description: A tweet's counts when Xanguard saw it.
      properties:
        retweet_count: {type: integer}
        favorite_count: {type: integer}
        reply_count: {type: integer}
    XanguardEntities:
      type: object
      description: What Xanguard found in the text. Its guide shows the elements of `hashtags` only.
      properties:
        hashtags: {type: array, items: {type: string}, description: Each with its `#`.}
        mentions: {type: array, items: {}}
        urls: {type: array, items: {}}
        crypto_addresses: {type: array, items: {}}
    XanguardFilterMatch:
      type: object
      description: Why a tweet raised an alert.
      properties:
        type: {type: string}
        account_username: {type: string}
        keywords_matched: {type: array, items: {type: string}}
        sentiment: {title: XanguardSentiment, type: string, enum: [bullish, bearish], description: A tweet's mood.}
        confidence: {type: number, description: From 0 to 1.}
    XanguardMetadata:
      type: object
      description: How an alert was made.
      properties:
        processing_time_ms: {type: integer}
        geographic_region: {type: string}
        language: {type: string}
    XanguardAddOn:
      type: string
      description: A socket besides that of alerts, named as in its path.
      enum: [cw, ct, dt/realtime, et, sa, trending, pf]
      x-names: {cw: COMMUNITIES, ct: CONVERGENCE, dt/realtime: PROFILE_CHANGES, et: ENGAGEMENT, sa: SEARCH, pf: WALLETS}
