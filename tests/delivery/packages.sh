#!/usr/bin/env bash
# Packs the checkout, or with --clone a fresh clone of it, and uses the packages as a stranger would.
source "$(dirname "$0")/common.sh"

if [ "${1:-}" = --clone ]; then
  git clone --quiet --depth 1 "file://$repository" clone
  repository=$work/clone
  (cd clone && expect "$tagged" dotnet run --project src/Ictclas.Cli -c Release -- analyze --text "$sentence")
fi

# A version that no cache can hold, so that these very packages are the ones installed.
version=0.0.0-check$(date +%s)
packages=$(dotnet nuget locals global-packages --list | sed 's/^[^ ]* //')
trap 'rm -rf "$work" "$packages"/ictclas.net*/"$version"' EXIT
dotnet pack "$repository/Ictclas.NET.sln" --verbosity quiet -o feed -p:PackageVersion="$version"
for package in Ictclas.NET Ictclas.NET.Training Ictclas.NET.Lucene Ictclas.NET.Cli; do
  expect 3 grep -cE "^(README.md|NOTICE.md|.*/net10.0/.*Ictclas${package#Ictclas.NET}.xml) " <(python3 -m zipfile -l "feed/$package.$version.nupkg")
done

dotnet tool install Ictclas.NET.Cli --source "$work/feed" --version "$version" --tool-path tools
expect "$tagged" tools/ictclas analyze --text "$sentence"

mkdir app elsewhere
cat > app/App.csproj <<PROJECT
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net10.0</TargetFramework>
    <RestoreAdditionalProjectSources>$work/feed</RestoreAdditionalProjectSources>
  </PropertyGroup>
  <ItemGroup>
    <PackageReference Include="Ictclas.NET;Ictclas.NET.Training;Ictclas.NET.Lucene" Version="$version" />
  </ItemGroup>
</Project>
PROJECT
cat > app/Program.cs <<'PROGRAM'
var analyzer = new Ictclas.LexicalAnalyzer();
System.Console.WriteLine(analyzer.Analyze(args[0]));
using var lucene = new Ictclas.Lucene.IctclasAnalyzer(analyzer);
System.Console.WriteLine(new Lucene.Net.Util.QueryBuilder(lucene).CreatePhraseQuery("body", "人民銀行"));
System.Console.WriteLine(new Ictclas.Training.Evaluator(args[1]).Evaluate(analyzer)["seg"].Right);
PROGRAM
echo '我 爱 北京' > gold.txt
printed=$tagged$'\nbody:"人民 银行"\n3'
expect "$printed" dotnet run --project app -c Release -- "$sentence" "$work/gold.txt"

dotnet publish app --verbosity quiet --use-current-runtime --no-self-contained -p:PublishSingleFile=true -o single
mv single/App elsewhere/
rm -rf app single
cd /
expect "$printed" "$work/elsewhere/App" "$sentence" "$work/gold.txt"
