"""The server: HTTP for requests, and Socket.IO for what it announces."""
