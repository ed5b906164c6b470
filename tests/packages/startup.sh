#!/usr/bin/env bash
# Times the installed catalogkit against an empty .NET console program, whole process. Needs hyperfine.
set -euo pipefail
command -v hyperfine >/dev/null || { echo "Install hyperfine first." >&2; exit 2; }
checkout=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

dotnet pack "$checkout/src/CatalogKit.Cli" -o feed --verbosity quiet
dotnet tool install CatalogKit.Cli --tool-path tool --source feed >/dev/null

dotnet new console -o empty --no-restore >/dev/null
echo 'return;' >empty/Program.cs
dotnet build empty -c Release -o empty/out --verbosity quiet >/dev/null

code=R25-20A1-FSWE-1000-1160-0.018
hyperfine --shell=none --warmup 5 --runs 60 \
    empty/out/empty \
    "tool/catalogkit decode $code" \
    "tool/catalogkit decode $code --json"
