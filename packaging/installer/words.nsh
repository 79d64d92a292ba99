; The installer's own sentences. The translations are model-written, and no speaker has checked them.

!insertmacro MUI_LANGUAGE English
LangString Welcome ${LANG_ENGLISH} "This installs Hyphenator for you alone. It needs no administrator and no internet.$\r$\n$\r$\nWork that you have saved stays as it is."
LangString OnPath ${LANG_ENGLISH} "Add the command to PATH"
LangString FileKind ${LANG_ENGLISH} "Hyphenator project"
LangString Running ${LANG_ENGLISH} "Hyphenator is running, and will now be closed. Your answers are saved."
LangString Held ${LANG_ENGLISH} "Another program has this file open. Close it, and try again."
LangString Farewell ${LANG_ENGLISH} "Hyphenator will be removed from this folder. Your saved work stays on the computer."

!insertmacro MUI_LANGUAGE Spanish
LangString Welcome ${LANG_SPANISH} "Esto instala Hyphenator solo para usted. No necesita administrador ni internet.$\r$\n$\r$\nEl trabajo que haya guardado queda como está."
LangString OnPath ${LANG_SPANISH} "Añadir el comando a PATH"
LangString FileKind ${LANG_SPANISH} "Proyecto de Hyphenator"
LangString Running ${LANG_SPANISH} "Hyphenator está en marcha y se cerrará ahora. Sus respuestas están guardadas."
LangString Held ${LANG_SPANISH} "Otro programa tiene abierto este archivo. Ciérrelo y vuelva a intentarlo."
LangString Farewell ${LANG_SPANISH} "Hyphenator se quitará de esta carpeta. Su trabajo guardado se queda en el equipo."

!insertmacro MUI_LANGUAGE French
LangString Welcome ${LANG_FRENCH} "Ce programme installe Hyphenator pour vous uniquement. Il ne demande ni administrateur ni internet.$\r$\n$\r$\nLe travail que vous avez enregistré reste tel quel."
LangString OnPath ${LANG_FRENCH} "Ajouter la commande au PATH"
LangString FileKind ${LANG_FRENCH} "Projet Hyphenator"
LangString Running ${LANG_FRENCH} "Hyphenator est ouvert et va être fermé. Vos réponses sont enregistrées."
LangString Held ${LANG_FRENCH} "Un autre programme a ouvert ce fichier. Fermez-le et réessayez."
LangString Farewell ${LANG_FRENCH} "Hyphenator sera retiré de ce dossier. Votre travail enregistré reste sur l’ordinateur."

!insertmacro MUI_LANGUAGE PortugueseBR
LangString Welcome ${LANG_PORTUGUESEBR} "Isto instala o Hyphenator só para você. Não precisa de administrador nem de internet.$\r$\n$\r$\nO trabalho que você salvou fica como está."
LangString OnPath ${LANG_PORTUGUESEBR} "Adicionar o comando ao PATH"
LangString FileKind ${LANG_PORTUGUESEBR} "Projeto do Hyphenator"
LangString Running ${LANG_PORTUGUESEBR} "O Hyphenator está aberto e será fechado agora. Suas respostas estão salvas."
LangString Held ${LANG_PORTUGUESEBR} "Outro programa está com este arquivo aberto. Feche-o e tente de novo."
LangString Farewell ${LANG_PORTUGUESEBR} "O Hyphenator será removido desta pasta. Seu trabalho salvo fica no computador."

!insertmacro MUI_LANGUAGE Indonesian
LangString Welcome ${LANG_INDONESIAN} "Program ini memasang Hyphenator untuk Anda saja. Tidak perlu administrator atau internet.$\r$\n$\r$\nPekerjaan yang sudah Anda simpan tidak berubah."
LangString OnPath ${LANG_INDONESIAN} "Tambahkan perintahnya ke PATH"
LangString FileKind ${LANG_INDONESIAN} "Proyek Hyphenator"
LangString Running ${LANG_INDONESIAN} "Hyphenator sedang berjalan dan akan ditutup sekarang. Jawaban Anda sudah tersimpan."
LangString Held ${LANG_INDONESIAN} "Program lain sedang membuka berkas ini. Tutuplah, lalu coba lagi."
LangString Farewell ${LANG_INDONESIAN} "Hyphenator akan dihapus dari folder ini. Pekerjaan Anda yang tersimpan tetap ada di komputer."

!insertmacro MUI_RESERVEFILE_LANGDLL
