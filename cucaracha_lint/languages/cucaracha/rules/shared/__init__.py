"""What several rules say."""
