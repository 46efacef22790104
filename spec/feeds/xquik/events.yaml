components:
  schemas:
    XquikEvent:
      description: One webhook delivery. Xquik's earlier edition sends no id and no time.
      oneOf: [{$ref: '#/components/schemas/XquikTweetEvent'}]
      properties:
        eventType: {$ref: '#/components/schemas/XquikEventType'}
        username: {type: string, description: The monitored account. Only an account monitor's events have it.}
        schemaVersion: {type: integer, format: int32, description: The version of this format.}
        deliveryId: {type: string, description: The same in every retry of a delivery.}
        streamEventId: {type: string, description: 'The same in every delivery of an event, to any webhook.'}
        occurredAt: {type: string, format: date-time, description: 'When it happened, or else when Xquik saw it.'}
        monitorId: {type: string, x-since: 1.2.0, description: Each type of monitor has its own series of ids.}
        monitorType: {type: string, x-since: 1.2.0, description: '`account`, `keyword` or `post`.'}
        monitorName: {type: string, x-since: 1.2.0, description: Your label for the monitor.}
        xUserId: {type: string, x-since: 1.2.0, x-name: userId, description: The id of the monitored account.}
        query: {type: string, x-since: 1.2.0, description: What a keyword monitor searches for.}
        postId: {type: string, x-since: 1.2.0, description: The id of the tweet that a post monitor watches.}
      discriminator:
        propertyName: eventType
        mapping:
          tweet.new: '#/components/schemas/XquikTweetEvent'
          tweet.quote: '#/components/schemas/XquikTweetEvent'
          tweet.reply: '#/components/schemas/XquikTweetEvent'
          tweet.retweet: '#/components/schemas/XquikTweetEvent'
          tweet.media: '#/components/schemas/XquikTweetEvent'
          tweet.link: '#/components/schemas/XquikTweetEvent'
          tweet.poll: '#/components/schemas/XquikTweetEvent'
          tweet.mention: '#/components/schemas/XquikTweetEvent'
          tweet.hashtag: '#/components/schemas/XquikTweetEvent'
          tweet.longform: '#/components/schemas/XquikTweetEvent'
          post.reply.new: '#/components/schemas/XquikTweetEvent'
          post.quote.new: '#/components/schemas/XquikTweetEvent'
    XquikEventType:
      type: string
      description: What a delivery reports.
      enum:
        [tweet.new, tweet.quote, tweet.reply, tweet.retweet, webhook.test, tweet.media, tweet.link, tweet.poll,
         tweet.mention, tweet.hashtag, tweet.longform, post.reply.new, post.quote.new, tweet.deleted,
         broadcast.started, space.started, following.added, following.removed, follower.added, follower.removed,
         profile.avatar.changed, profile.banner.changed, profile.name.changed, profile.username.changed,
         profile.bio.changed, profile.location.changed, profile.url.changed, profile.verified.changed,
         profile.protected.changed, profile.pinned_tweet.changed, profile.unavailable.changed,
         profile.followers.changed, profile.following.changed, post.likes.changed, post.retweets.changed,
         post.replies.changed, post.quotes.changed, post.bookmarks.changed, post.views.changed, post.edited,
         post.deleted]
      x-values-since:
        1.2.0: [tweet.media, tweet.link, tweet.poll, tweet.mention, tweet.hashtag, tweet.longform, post.reply.new,
                post.quote.new, tweet.deleted, broadcast.started, space.started, following.added, following.removed,
                follower.added, follower.removed, profile.avatar.changed, profile.banner.changed, profile.name.changed,
                profile.username.changed, profile.bio.changed, profile.location.changed, profile.url.changed,
                profile.verified.changed, profile.protected.changed, profile.pinned_tweet.changed,
                profile.unavailable.changed, profile.followers.changed, profile.following.changed, post.likes.changed,
                post.retweets.changed, post.replies.changed, post.quotes.changed, post.bookmarks.changed,
                post.views.changed, post.edited, post.deleted]
    XquikTweetEvent:
      type: object
      description: A monitor found a tweet.
      required: [data]
      properties:
        data: {$ref: 'tweets.yaml#/components/schemas/XquikTweet'}
