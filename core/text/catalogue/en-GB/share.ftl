### Posting a moment of one's own review.

share-button = Share
share-preview = **Everyone here will see this,** including the cards that you held:
share-post-it = Post it
share-posted = Posted.
share-heading = **A moment from { $name }'s game,** turn { $turn }
share-better = Better: **{ $move }**.
share-keep-it-private = Keep it private
