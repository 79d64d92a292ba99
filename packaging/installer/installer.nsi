; windows.py defines BUNDLE, LISTING, OUTPUT, VERSION and KILOBYTES.
; The installer takes /S to show nothing, /PATH to add the command to PATH, and last /D=FOLDER.

Target amd64-unicode
SetCompressor /SOLID lzma
SetCompressorDictSize 32
RequestExecutionLevel user
ManifestDPIAware true
AllowSkipFiles off
Name Hyphenator
OutFile "${OUTPUT}"
BrandingText "Hyphenator ${VERSION}"

!define APP "$INSTDIR\hyphenator-app.exe"
!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Hyphenator"
!define ENDING "Software\Classes\.hyphenator"
!define ALREADY_EXISTS 183
!define KIND "Hyphenator.Project"

InstallDir "$LOCALAPPDATA\Programs\Hyphenator"
InstallDirRegKey HKCU "${ENTRY}" InstallLocation

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName Hyphenator
VIAddVersionKey /LANG=0 FileDescription "Hyphenator setup"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright "MIT licence"

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh
!include Sections.nsh

!define MUI_ICON icon.ico
!define MUI_UNICON icon.ico
!define MUI_COMPONENTSPAGE_NODESC
!define MUI_FINISHPAGE_RUN "${APP}"
!define MUI_LANGDLL_ALLLANGUAGES
!define MUI_LANGDLL_REGISTRY_ROOT HKCU
!define MUI_LANGDLL_REGISTRY_KEY "${ENTRY}"
!define MUI_LANGDLL_REGISTRY_VALUENAME InstallerLanguage
!define MUI_WELCOMEPAGE_TEXT "$(Welcome)"
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(Farewell)"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_COMPONENTS
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES

!include words.nsh
!include clearing.nsh
!insertmacro Clearing ""
!insertmacro Clearing "un."

Section Hyphenator
  SectionIn RO
  Call StopRunningCopies
  Call RequireFreeFiles
  Call RemoveListedFiles
  SetOutPath "$INSTDIR"
  ; These come first, so that an installation that fails halfway can be removed.
  File "${LISTING}"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  WriteRegStr HKCU "${ENTRY}" DisplayName Hyphenator
  WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${ENTRY}" DisplayIcon "${APP}"
  WriteRegStr HKCU "${ENTRY}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKCU "${ENTRY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
  WriteRegDWORD HKCU "${ENTRY}" EstimatedSize ${KILOBYTES}
  WriteRegDWORD HKCU "${ENTRY}" NoModify 1
  WriteRegDWORD HKCU "${ENTRY}" NoRepair 1
  File /r "${BUNDLE}/*"

  CreateShortcut "$SMPROGRAMS\Hyphenator.lnk" "${APP}"
  WriteRegStr HKCU "${ENDING}" "" "${KIND}"
  WriteRegStr HKCU "Software\Classes\${KIND}" "" "$(FileKind)"
  WriteRegStr HKCU "Software\Classes\${KIND}\DefaultIcon" "" "${APP},0"
  WriteRegStr HKCU "Software\Classes\${KIND}\shell\open\command" "" '"${APP}" "%1"'
  ${RefreshShellIcons}
SectionEnd

Section /o "$(OnPath)" PathSection
  ExecWait '"${APP}" --join-path'
  WriteRegDWORD HKCU "${ENTRY}" OnPath 1
SectionEnd

!macro LeavePath
  ReadRegDWORD $0 HKCU "${ENTRY}" OnPath
  ${If} $0 = 1
    ExecWait '"${APP}" --leave-path'
    DeleteRegValue HKCU "${ENTRY}" OnPath
  ${EndIf}
!macroend

Section
  ${IfNot} ${SectionIsSelected} ${PathSection}
    !insertmacro LeavePath
  ${EndIf}
SectionEnd

Function .onInit
  ; A second double-click must not start a second installation.
  System::Call 'kernel32::CreateMutexW(p 0, i 0, w "Hyphenator setup") p .r0 ?e'
  Pop $0
  ${IfThen} $0 = ${ALREADY_EXISTS} ${|} Abort ${|}
  !insertmacro MUI_LANGDLL_DISPLAY
  ReadRegDWORD $0 HKCU "${ENTRY}" OnPath
  ${GetParameters} $1
  ClearErrors
  ${GetOptions} $1 /PATH $1
  ${IfNot} ${Errors}
  ${OrIf} $0 = 1
    !insertmacro SelectSection ${PathSection}
  ${EndIf}
FunctionEnd

Function un.onInit
  ReadRegStr $0 HKCU "${ENTRY}" InstallerLanguage
  ${If} $0 != ""
    StrCpy $LANGUAGE $0
  ${EndIf}
FunctionEnd

Section Uninstall
  Call un.StopRunningCopies
  Call un.RequireFreeFiles
  !insertmacro LeavePath
  Call un.RemoveListedFiles
  Delete "$INSTDIR\uninstall.exe"
  SetOutPath "$TEMP"
  RMDir "$INSTDIR"

  Delete "$SMPROGRAMS\Hyphenator.lnk"
  ReadRegStr $0 HKCU "${ENDING}" ""
  ${If} $0 == "${KIND}"
    DeleteRegValue HKCU "${ENDING}" ""
    DeleteRegKey /ifempty HKCU "${ENDING}"
  ${EndIf}
  DeleteRegKey HKCU "Software\Classes\${KIND}"
  DeleteRegKey HKCU "${ENTRY}"
  ${un.RefreshShellIcons}
SectionEnd
