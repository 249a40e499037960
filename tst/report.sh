#!/usr/bin/env bash
# Read by the test scripts.

# report KIND NAME...: calls each function NAME, which has passed if `has_passed OUTPUT` says so.
report() {
  local kind=$1 name output status=0
  shift
  for name in "$@"; do
    output=$("$name")
    if has_passed "$output"; then
      echo "passed: $kind $name"
    else
      printf '%s\nFAILED: %s %s\n' "$output" "$kind" "$name"
      status=1
    fi
  done
  return $status
}
