#!/bin/sh
# The view's test needs a Chromium: the one named in CHROMIUM, one on the PATH, or else Debian's.
set -eu
[ -n "${CHROMIUM:-}" ] && exit 0
for name in chromium chromium-browser google-chrome; do
  command -v "$name" >/dev/null && exit 0
done
if [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null; then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium >/dev/null
else
  echo "Install Chromium, or set CHROMIUM to the path of one." >&2
  exit 1
fi
