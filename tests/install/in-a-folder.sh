#!/bin/bash
# Installs a build into a temporary folder, and uses it there as an ordinary user.
# Usage: in-a-folder.sh BUILD-FOLDER
set -euo pipefail
prefix=$(mktemp -d -p /tmp)
trap 'rm -rf "$prefix"' EXIT
cmake --install "$1" --prefix "$prefix" >/dev/null
cp "$(dirname "$0")/main-job.sh" "$prefix"
chmod -R a+rX "$prefix"
ordinary=()
((EUID != 0)) || ordinary=(setpriv --reuid nobody --regid nogroup --clear-groups env -i HOME=/nonexistent)
cd /
"${ordinary[@]}" "$prefix/main-job.sh" "$prefix" api
