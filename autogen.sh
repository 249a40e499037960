#!/bin/sh
# Makes ./configure. A release tarball has it already.
set -e
cd "$(dirname "$0")"
autoconf --force
