#!/usr/bin/env bash
# Installs code-server, a real VS Code that is shown in a browser, into the folder given.
# Its own install script needs downloads from outside npm, so its steps are made here.
set -euo pipefail
version=4.100.3 # The last that runs on Node 20.

rm -rf "$1"
mkdir -p "$1"
cd "$1"
tar --extract --gzip --strip-components 1 --file "$(npm pack --silent "code-server@$version")"
for folder in . lib/vscode lib/vscode/extensions; do
  (cd "$folder" && npm install --silent --omit dev --ignore-scripts --legacy-peer-deps)
done

# Node's headers are beside its program.
npm_config_nodedir=$(node --print 'path.resolve(process.execPath, "../..")')
export npm_config_nodedir JOBS=max
rebuild() { npm rebuild --silent --ignore-scripts=false --dangerously-allow-all-scripts "$@"; }
rebuild argon2
cd lib/vscode
rebuild @vscode/spdlog native-watchdog
ln --symbolic --force --no-dereference node_modules node_modules.asar
