; Making way for a new copy, or for none. NSIS needs each function twice, once with the prefix "un.".

!define MOST_PROCESS_BYTES 65536
!define MAY_STOP 0x101001 ; SYNCHRONIZE, PROCESS_QUERY_LIMITED_INFORMATION and PROCESS_TERMINATE
!define MAY_DELETE 0x10000
!define OPEN_EXISTING 3
!define PATIENCE 10000 ; milliseconds

!macro Clearing PREFIX

; Only the programs in our folder. Each answer is saved at once and whole, so none is lost.
Function ${PREFIX}StopRunningCopies
  StrCpy $9 "not asked"
  System::Alloc ${MOST_PROCESS_BYTES}
  Pop $0
  System::Call "psapi::EnumProcesses(p r0, i ${MOST_PROCESS_BYTES}, *i 0 r1)"
  ${DoWhile} $1 > 0
    IntOp $1 $1 - 4
    IntPtrOp $2 $0 + $1
    System::Call "*$2(i .r2)"
    System::Call "kernel32::OpenProcess(i ${MAY_STOP}, i 0, i r2) p .r2"
    ${If} $2 P<> 0
      System::Call "kernel32::QueryFullProcessImageNameW(p r2, i 0, w .r3, *i ${NSIS_MAX_STRLEN})"
      ${If} $3 == "${APP}"
      ${OrIf} $3 == "$INSTDIR\hyphenator.exe"
        ${If} $9 == "not asked"
        ${AndIf} ${Cmd} `MessageBox MB_OKCANCEL|MB_ICONINFORMATION "$(Running)" /SD IDOK IDCANCEL`
          Quit
        ${EndIf}
        StrCpy $9 "asked"
        System::Call "kernel32::TerminateProcess(p r2, i 0)"
        System::Call "kernel32::WaitForSingleObject(p r2, i ${PATIENCE})"
      ${EndIf}
      System::Call "kernel32::CloseHandle(p r2)"
    ${EndIf}
  ${Loop}
  System::Free $0
FunctionEnd

; Nothing is removed until all can be, or a file that is open would leave half a program.
Function ${PREFIX}RequireFreeFiles
  ClearErrors
  FileOpen $0 "$INSTDIR\installed.txt" r
  ${IfThen} ${Errors} ${|} Return ${|}
  ${Do}
    FileReadUTF16LE $0 $1
    ${IfThen} $1 == "" ${|} ${ExitDo} ${|}
    StrCpy $1 $1 -1 ; the line's end
    StrCpy $1 "$INSTDIR\$1"
    StrCpy $3 0
    ${DoWhile} ${FileExists} $1
      ${IfThen} ${FileExists} "$1\*.*" ${|} ${ExitDo} ${|}
      System::Call "kernel32::CreateFileW(w r1, i ${MAY_DELETE}, i 0, p 0, i ${OPEN_EXISTING}, i 0, p 0) p .r2"
      ${If} $2 P<> -1
        System::Call "kernel32::CloseHandle(p r2)"
        ${ExitDo}
      ${EndIf}
      Sleep 500 ; a virus scanner soon lets go
      IntOp $3 $3 + 1
      ${If} $3 > 10
      ${AndIf} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(Held)$\r$\n$1" /SD IDCANCEL IDCANCEL`
        SetErrorLevel 2
        Quit
      ${EndIf}
    ${Loop}
  ${Loop}
  FileClose $0
FunctionEnd

; installed.txt lists what a copy brought. A folder stays if the user has put anything into it.
Function ${PREFIX}RemoveListedFiles
  ClearErrors
  FileOpen $0 "$INSTDIR\installed.txt" r
  ${IfThen} ${Errors} ${|} Return ${|}
  ${Do}
    FileReadUTF16LE $0 $1
    ${IfThen} $1 == "" ${|} ${ExitDo} ${|}
    StrCpy $1 $1 -1 ; the line's end
    ${If} ${FileExists} "$INSTDIR\$1\*.*"
      RMDir "$INSTDIR\$1"
    ${Else}
      Delete "$INSTDIR\$1"
    ${EndIf}
  ${Loop}
  FileClose $0
  Delete "$INSTDIR\installed.txt"
FunctionEnd

!macroend
