components:
  schemas:
    XquikEvent:
      description: One webhook delivery. Xquik's earlier edition sends no id and no time.
      oneOf: [{$ref: '#/components/schemas/XquikTweetEvent'}]
      properties:
        eventType: {$ref: '#/components/schemas/XquikEventType'}
        username: {type: string, description: The monitored account.}
        schemaVersion: {type: integer, format: int32}
        deliveryId: {type: string}
        streamEventId: {type: string}
        occurredAt: {type: string, format: date-time}
      discriminator:
        propertyName: eventType
        mapping:
          tweet.new: '#/components/schemas/XquikTweetEvent'
          tweet.quote: '#/components/schemas/XquikTweetEvent'
          tweet.reply: '#/components/schemas/XquikTweetEvent'
          tweet.retweet: '#/components/schemas/XquikTweetEvent'
    XquikEventType:
      type: string
      description: What a delivery reports.
      enum: [tweet.new, tweet.quote, tweet.reply, tweet.retweet, webhook.test]
    XquikTweetEvent:
      type: object
      description: A monitored account tweeted, quoted, replied or retweeted.
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/XquikTweet'}
    XquikTweet:
      type: object
      description: The tweet of an event. Only the pair of references that fits the event's type is present.
      required: [tweetId]
      properties:
        tweetId: {type: string}
        text: {type: string, description: Absent on a retweet.}
        metrics: {$ref: '#/components/schemas/XquikMetrics'}
        quotedTweetId: {type: string}
        quotedUsername: {type: string}
        inReplyToTweetId: {type: string}
        inReplyToUsername: {type: string}
        retweetedTweetId: {type: string}
        retweetedUsername: {type: string}
    XquikMetrics:
      type: object
      description: A tweet's counts when Xquik saw it.
      properties:
        likes: {type: integer}
        retweets: {type: integer}
        replies: {type: integer}
