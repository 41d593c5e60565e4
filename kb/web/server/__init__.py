"""What a request passes through on its way to a page: threads, the base URL, and the reader's choices."""
