"""The way of every call: text becomes SI once on the way in, and SI the caller's units once on the way out."""
