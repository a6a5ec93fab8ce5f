# try-msi.ps1 MSI LATER_MSI: installs Rawsmith, uses it, upgrades it and removes it, and sees that the user's files stay.
# It writes into this user's own Rawsmith folders, so it is for a machine that is thrown away afterwards.
param([Parameter(Mandatory)] [string] $Msi, [Parameter(Mandatory)] [string] $LaterMsi)
$ErrorActionPreference = 'Stop'

$program = Join-Path $env:LOCALAPPDATA 'RawsmithApp'
$own = Join-Path $env:LOCALAPPDATA 'RawsmithData'
$old = Join-Path $env:LOCALAPPDATA 'Rawsmith'
$settings = Join-Path $env:APPDATA 'Rawsmith\config\settings.properties'
$rawsmith = Join-Path $program 'bin\rawsmith.cmd'
$scratch = Join-Path ([IO.Path]::GetTempPath()) "rawsmith-$PID"
$face = [char] 0x263A

function Assert($holds, $fault) {
    if ($holds) { return }
    Get-Content "$own\state\rawsmith.log" -ErrorAction Ignore | Write-Host
    throw "FAILED: $fault"
}

function Invoke-Installer($action, $file) {
    $log = Join-Path $scratch 'msiexec.log'
    $path = [IO.Path]::GetFullPath($file)
    $status = (Start-Process msiexec -ArgumentList "$action `"$path`" /qn /l*v `"$log`"" -Wait -PassThru).ExitCode
    if ($status) { Get-Content $log -Tail 80 | Write-Host }
    Assert ($status -eq 0) "msiexec $action ended with status $status"
}

# Gives what the command printed.
function Invoke-Rawsmith([int] $status, [string[]] $words) {
    $printed = & $rawsmith @words 2>&1 | Out-String
    Assert ($LASTEXITCODE -eq $status) "rawsmith $words ended with status $LASTEXITCODE, not ${status}: $printed"
    $printed
}

function Test-Commands {
    $mod = Join-Path $scratch "my mod $face"
    Copy-Item -Recurse (Join-Path $PSScriptRoot '..\resources\sample-mod') $mod
    Invoke-Rawsmith 0 @('check', $mod, '--out', "$scratch\report.txt") | Out-Null
    Assert ((Get-Content "$scratch\report.txt") -match '^0 errors') 'check --out wrote no report'
    Assert ((Invoke-Rawsmith 2 @('chekc', $mod)) -match 'chekc') 'a mistyped command was not named'

    $raw = Join-Path $mod 'objects\inorganic_lampstone.txt'
    Invoke-Rawsmith 0 @('set', $raw, 'INORGANIC:LAMPSTONE', 'TILE', "'$face'") | Out-Null
    $bytes = [Text.Encoding]::Latin1.GetString([IO.File]::ReadAllBytes($raw))
    Assert $bytes.Contains("[TILE:'$([char] 1)']") 'an argument outside the ANSI code page was changed'

    $env:_JAVA_OPTIONS = '-Xmx512M'
    Invoke-Rawsmith 0 @('check', $mod) | Out-Null
    $env:_JAVA_OPTIONS = $null
}

function Test-Window {
    # Its own console, since the window would hold a pipe open for as long as it runs.
    Start-Process $rawsmith -WindowStyle Hidden
    $window = $null
    for ($second = 0; -not $window -and $second -lt 120; $second++) {
        Start-Sleep 1
        $window = Get-Process Rawsmith -ErrorAction Ignore | Where-Object MainWindowTitle -Like '*creature_cave_moth*'
    }
    Assert $window 'no window opened on the sample mod'
    $glass = ($window.Modules | Where-Object ModuleName -EQ 'glass.dll').FileName
    Assert ($glass -like '*\RawsmithApp\runtime\bin\javafx\glass.dll') "JavaFX was loaded from $glass"
    $window.CloseMainWindow() | Out-Null
    Assert $window.WaitForExit(60000) 'the window did not close'
    Get-Process Rawsmith -ErrorAction Ignore | Wait-Process -Timeout 60
}

function Test-FilesStay($after) {
    foreach ($file in "$own\data\recovered\kept.txt", "$old\data\recovered\kept.txt") {
        Assert ((Get-Content $file -ErrorAction Ignore) -eq 'kept') "$file is gone after $after"
    }
    foreach ($file in "$own\data\sample-mod\info.txt", $settings) {
        Assert (Test-Path $file) "$file is gone after $after"
    }
}

Assert (-not (Test-Path $own) -and -not (Test-Path $old)) 'this user already has files of Rawsmith'
New-Item -ItemType Directory $scratch | Out-Null
# What a user of release 1.0 has.
New-Item -Force "$old\data\recovered\kept.txt" -Value 'kept' | Out-Null

Invoke-Installer /i $Msi
Test-Commands
Test-Window
Test-FilesStay 'the first start'

$before = Get-Content "$program\app\build-id"
Invoke-Installer /i $LaterMsi
Assert ((Get-Content "$program\app\build-id") -ne $before) 'the upgrade did not replace the program'
Test-FilesStay 'the upgrade'
Test-Window

Invoke-Installer /x $LaterMsi
Assert (-not (Test-Path "$program\Rawsmith.exe")) 'uninstalling left the program'
Test-FilesStay 'uninstalling'
'msi: ok'
