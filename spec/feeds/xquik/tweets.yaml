components:
  schemas:
    XquikTweet:
      type: object
      description: A tweet, in the shape that Xquik has sent since March 2026 or in the earlier one.
      required: [tweetId]
      properties:
        tweetId: {type: string, x-aliases: [id], description: The tweet's id.}
        text: {type: string, description: 'In the earlier shape, a retweet has none.'}
        createdAt: {type: string, x-since: 1.2.0, format: date-time, description: When it was posted.}
        author: {allOf: [{$ref: '#/components/schemas/XquikUser'}], x-since: 1.2.0, description: Who posted it.}
        lang: {type: string, x-since: 1.2.0, description: A BCP 47 tag.}
        displayTextRange: {type: array, x-since: 1.2.0, items: {type: integer, format: int32}, description: Start and end of what X shows.}
        entities:
          allOf: [{$ref: '../../v1.1/entities.yaml#/components/schemas/V1Entities'}]
          x-since: 1.2.0
          description: The hashtags, mentions and links of the text.
        media: {type: array, x-since: 1.2.0, items: {$ref: '#/components/schemas/XquikMedia'}, description: Its photos and videos.}
        possiblySensitive: {type: boolean, x-since: 1.2.0, description: Whether its media or links may need a warning.}
        conversationId: {type: string, x-since: 1.2.0, description: The tweet that began the conversation.}
        isRetweet: {type: boolean, x-since: 1.2.0, description: Whether it is a retweet.}
        isReply: {type: boolean, x-since: 1.2.0, description: Whether it answers a tweet.}
        isQuote: {type: boolean, x-since: 1.2.0, x-aliases: [isQuoteStatus], description: Whether it quotes a tweet.}
        inReplyToTweetId: {type: string, x-aliases: [inReplyToId], description: The tweet that it answers.}
        inReplyToUsername: {type: string, description: The account that it answers.}
        quotedTweetId: {type: string, description: The id of the tweet that it quotes.}
        quoted_tweet: {allOf: [{$ref: '#/components/schemas/XquikTweet'}], x-since: 1.2.0, description: The tweet that it quotes.}
        retweeted_tweet: {allOf: [{$ref: '#/components/schemas/XquikTweet'}], x-since: 1.2.0, description: A retweet's original.}
        likeCount: {type: integer, x-since: 1.2.0, description: How many likes it had.}
        retweetCount: {type: integer, x-since: 1.2.0, description: How many retweets it had.}
        replyCount: {type: integer, x-since: 1.2.0, description: How many replies it had.}
        quoteCount: {type: integer, x-since: 1.2.0, description: How many quotes it had.}
        viewCount: {type: integer, x-since: 1.2.0, description: How many views it had.}
        bookmarkCount: {type: integer, x-since: 1.2.0, description: How many bookmarks it had.}
        noteTweet: {type: object, x-since: 1.2.0, description: 'A long tweet''s whole `text`, and its `entities`.'}
        card: {type: object, x-since: 1.2.0, description: 'A poll or a link preview: `name`, `url` and `bindingValues`.'}
        article: {type: object, x-since: 1.2.0, description: 'An Article''s `title`, `previewText` and `coverMediaUrl`.'}
        communityNote: {type: object, x-since: 1.2.0, description: 'A Community Note, with its text in `subtitle`.'}
        edit: {type: object, x-since: 1.2.0, description: 'The ids of its versions, in `editTweetIds`.'}
        place: {type: object, x-since: 1.2.0, description: 'A place''s `id`, `fullName`, `countryCode` and more.'}
        metrics: {allOf: [{$ref: '#/components/schemas/XquikMetrics'}], description: Only in the earlier shape.}
        quotedUsername: {type: string, description: Only in the earlier shape.}
        retweetedTweetId: {type: string, description: Only in the earlier shape.}
        retweetedUsername: {type: string, description: Only in the earlier shape.}
    XquikMetrics:
      type: object
      description: A tweet's counts when Xquik saw it.
      properties:
        likes: {type: integer}
        retweets: {type: integer}
        replies: {type: integer}
    XquikUser:
      type: object
      x-since: 1.2.0
      description: A tweet's author.
      required: [id, username]
      properties:
        id: {type: string, description: The account's id.}
        username: {type: string, x-aliases: [userName], description: 'The handle, without its at sign.'}
        name: {type: string, description: The display name.}
        description: {type: string, description: The bio.}
        location: {type: string, description: As the account wrote it.}
        url: {type: string, description: The link in its profile.}
        createdAt: {type: string, format: date-time, description: When the account was made.}
        profilePicture: {type: string, description: The picture's address.}
        coverPicture: {type: string, description: The banner's address.}
        protected: {type: boolean, x-name: isProtected, description: Whether only followers see its tweets.}
        verified: {type: boolean, description: Whether it has a check mark.}
        isBlueVerified: {type: boolean, description: Whether it subscribes.}
        verifiedType: {type: string, description: 'Such as `Business` or `Government`.'}
        followers: {type: integer, description: How many accounts follow it.}
        following: {type: integer, description: How many accounts it follows.}
        statusesCount: {type: integer, description: How many tweets it has posted.}
        favouritesCount: {type: integer, description: How many tweets it has liked.}
        mediaCount: {type: integer, description: How many of its tweets have photos or videos.}
    XquikMedia:
      type: object
      x-since: 1.2.0
      description: A photo, a video or a GIF.
      properties:
        id: {type: string, description: The file's id.}
        mediaKey: {type: string, description: The key by which v2 knows it.}
        type: {type: string, description: '`photo`, `video` or `animated_gif`.'}
        mediaUrl: {type: string, description: 'The photo, or a video''s still.'}
        url: {type: string, description: Its link on X.}
        altText: {type: string, description: 'What it shows, in words.'}
        width: {type: integer, format: int32, description: In pixels.}
        height: {type: integer, format: int32, description: In pixels.}
        durationMillis: {type: integer, description: A video's length.}
        videoVariants: {type: array, items: {type: object}, description: 'Each has `url`, `contentType` and `bitrate`.'}
        adultContent: {type: boolean, description: Whether it has a warning for adult content.}
        graphicViolence: {type: boolean, description: Whether it has a warning for violence.}
        otherSensitiveContent: {type: boolean, description: Whether it has a warning for anything else.}
