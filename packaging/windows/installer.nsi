; Installs Raywire for one user, with no need of an administrator. scripts/package runs it.
Target amd64-unicode
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma

!include MUI2.nsh
!define REGISTRY_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Raywire"
!define LINK_KEY "Software\Classes\raywire"
; After --, nothing in a link can pass for a flag.
!define LINK_COMMAND '"$INSTDIR\raywire.exe" -- "%1"'

Name "Raywire"
BrandingText "Raywire ${VERSION}"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\Raywire"
InstallDirRegKey HKCU "${REGISTRY_KEY}" InstallLocation

VIProductVersion "${VERSION}.0"
VIAddVersionKey ProductName "Raywire"
VIAddVersionKey FileDescription "Raywire's installer"
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey LegalCopyright "Under the MIT licence"

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "$INSTDIR\raywire.exe"
!define MUI_FINISHPAGE_RUN_PARAMETERS "--menu"
!define MUI_FINISHPAGE_RUN_TEXT "Play now"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

Section
    SetOutPath "$INSTDIR"
    File /r "${FILES}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    CreateShortcut "$SMPROGRAMS\Raywire.lnk" "$INSTDIR\raywire.exe" "--menu"
    CreateShortcut "$SMPROGRAMS\Raywire server.lnk" "$INSTDIR\raywire-server.exe"

    WriteRegStr HKCU "${REGISTRY_KEY}" DisplayName "Raywire"
    WriteRegStr HKCU "${REGISTRY_KEY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${REGISTRY_KEY}" DisplayIcon "$INSTDIR\raywire.exe"
    WriteRegStr HKCU "${REGISTRY_KEY}" Publisher "The Raywire project"
    WriteRegStr HKCU "${REGISTRY_KEY}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${REGISTRY_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegDWORD HKCU "${REGISTRY_KEY}" NoModify 1
    WriteRegDWORD HKCU "${REGISTRY_KEY}" NoRepair 1

    WriteRegStr HKCU "${LINK_KEY}" "" "URL:Raywire"
    WriteRegStr HKCU "${LINK_KEY}" "URL Protocol" ""
    WriteRegStr HKCU "${LINK_KEY}\shell\open\command" "" '${LINK_COMMAND}'
SectionEnd

; Settings, keys and bans are elsewhere, and stay.
Section Uninstall
    !include remove.nsh
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\Raywire.lnk"
    Delete "$SMPROGRAMS\Raywire server.lnk"
    DeleteRegKey HKCU "${REGISTRY_KEY}"
    ; Another copy of the game may have taken the links over.
    ReadRegStr $0 HKCU "${LINK_KEY}\shell\open\command" ""
    StrCmp $0 '${LINK_COMMAND}' 0 +2
    DeleteRegKey HKCU "${LINK_KEY}"
SectionEnd
