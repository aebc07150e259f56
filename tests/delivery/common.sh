# Shared by the checks in this folder. Each works in a new folder outside the checkout.
set -euo pipefail
repository=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

sentence=记者黄振中在中国人民银行采访了克林顿
tagged='记者/n 黄振中/nr 在/p 中国/ns 人民/n 银行/n 采访/v 了/u 克林顿/nr'

# publish_for RUNTIME FOLDER: the command for another system. 
publish_for() {
  dotnet publish "$repository/src/Ictclas.Cli" --verbosity quiet -c Release -r "$1" --self-contained -o "$2"
}

# The command as `dotnet build -c Release` left it for this system.
here() { "$repository/src/Ictclas.Cli/bin/Release/net10.0/Ictclas.Cli" "$@"; }

# expect TEXT COMMAND...
expect() {
  local output
  output=$("${@:2}")
  [ "$output" = "$1" ] || { printf 'Expected: %s\nBut was:  %s\n' "$1" "$output" >&2; exit 1; }
}
