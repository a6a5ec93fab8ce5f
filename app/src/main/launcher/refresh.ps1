# Builds target\run for rawsmith.cmd if it is missing or older than a source.
$ErrorActionPreference = 'Stop'
Set-Location -LiteralPath (Join-Path $PSScriptRoot '..\..\..\..')
$modules = 'app', 'parser', 'parser\derive', 'render'
$dist = Join-Path (Get-Location).Path 'target\run'
$stamp = Join-Path $dist 'build-id'
$java = if ($env:JAVA_HOME) { Join-Path $env:JAVA_HOME 'bin\java' } else { 'java' }

function Test-Fresh {
    if (-not (Test-Path -LiteralPath $stamp)) { return $false }
    $built = (Get-Item -LiteralPath $stamp).LastWriteTimeUtc
    $files = Get-Item (@('pom.xml') + ($modules | ForEach-Object { "$_\pom.xml" }))
    $trees = Get-ChildItem -Recurse (@('resources', 'docs\manual') + ($modules | ForEach-Object { "$_\src\main" }))
    return -not (@($files) + @($trees) | Where-Object { $_.LastWriteTimeUtc -gt $built })
}

function Remove-Folder($folder) {
    if (Test-Path -LiteralPath $folder) { Remove-Item -LiteralPath $folder -Recurse -Force }
}

function Build {
    $started = [DateTime]::UtcNow
    Write-Host 'Building Rawsmith. The first build also downloads its libraries.'
    $modules | ForEach-Object { Remove-Folder "$_\target\quick" }
    & .\mvnw.cmd --batch-mode --quiet '-Dquick' package
    if ($LASTEXITCODE) { throw 'the build failed; it needs a JDK, version 17 or later, and at first the network' }
    Remove-Folder $dist
    New-Item -ItemType Directory -Force target | Out-Null
    Move-Item -LiteralPath app\target\quick\dist $dist
    & $java "-XX:DumpLoadedClassList=$dist\command.list" -cp "$dist\rawsmith.jar" rawsmith.app.ClassListTraining | Out-Null
    & $java '-Xshare:dump' "-XX:SharedClassListFile=$dist\command.list" "-XX:SharedArchiveFile=$dist\command.jsa" `
        -cp "$dist\rawsmith.jar" | Out-Null
    Set-Content -LiteralPath $stamp $started
    (Get-Item -LiteralPath $stamp).LastWriteTimeUtc = $started
}

if (Test-Fresh) { exit 0 }
$lock = New-Object System.Threading.Mutex($false, 'rawsmith-build')
try { $lock.WaitOne() | Out-Null } catch [System.Threading.AbandonedMutexException] { }
try {
    if (-not (Test-Fresh)) { Build }
} catch {
    Write-Host "rawsmith: $_"
    exit 2
} finally {
    $lock.ReleaseMutex()
}
