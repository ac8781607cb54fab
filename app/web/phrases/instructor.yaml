# The instructor's pages.
book_profile: {en: Profile, ru: Профиль}
book_find: {en: Find, ru: Найти}
book_parts: {en: Parts of the book, ru: Разделы}
book_all: {en: Everything, ru: Все разделы}
book_rule: {en: rule, ru: правило}
book_parameter: {en: parameter, ru: параметр}
book_table: {en: table, ru: таблица}
book_yours: {en: from your profile, ru: из вашего профиля}
book_edit: {en: Edit, ru: Изменить}
book_value: {en: Value, ru: Значение}
book_users: {en: Rules that use it, ru: Используется в правилах}
book_previous: {en: Previous, ru: Назад}
book_next: {en: Next, ru: Далее}
book_nothing: {en: Nothing is found. Try fewer or shorter words., ru: Ничего не найдено. Уберите лишние слова или их окончания.}
book_shipped: {en: "A shipped profile is read-only. Edit in your own:", ru: "Встроенный профиль доступен только для чтения. Правьте свой:"}

own_about:
  en: A profile is your own method. It holds only what differs from a shipped one, which stays as it is.
  ru: Профиль — это ваша методика. В нём хранятся только отличия от встроенной методики, а сама она не меняется.
own_no_folder:
  en: "The rules are read-only. To change them, start the workbench with a folder of your own, which may be a new one: shaftwise serve --profile my-method"
  ru: "Правила доступны только для чтения. Чтобы менять их, укажите при запуске свою папку, можно новую: shaftwise serve --profile моя-методика"
own_not_started: {en: "To change the rules, first start your profile.", ru: "Чтобы менять правила, сначала создайте свой профиль."}
own_empty: {en: "There is no profile yet in", ru: "Профиля ещё нет в папке"}
own_base: {en: Based on, ru: Взять за основу}
own_start: {en: Start the profile, ru: Создать профиль}
own_faulty: {en: Your profile does not load., ru: Ваш профиль не загружается.}
own_find: {en: "Find a rule, parameter or table to change", ru: "Найти правило, параметр или таблицу"}
own_adopt: {en: Design the open case with this profile, ru: Рассчитать открытое задание по этому профилю}
own_drafts: {en: Unsaved edits, ru: Несохранённые правки}
own_files: {en: Files, ru: Файлы}
own_main_file: {en: "the title, the base, rules to switch off and new rules", ru: "название, основа, отключённые и новые правила"}
own_removed: {en: removed; open it to restore it, ru: "удалён; откройте, чтобы восстановить"}

edit_text: {en: Text of the file, ru: Текст файла}
edit_unsaved: {en: not saved, ru: не сохранено}
edit_copy:
  en: This is a copy. Saving puts it into your profile and leaves the original as it is. If it cites a source that no longer vouches for it, name yours.
  ru: Это копия. При сохранении она попадёт в ваш профиль, а оригинал не изменится. Если указанный в ней источник больше не подходит, укажите свой.
edit_removal:
  en: Saving removes this file, and the inherited method applies again. The file is kept as an earlier version.
  ru: При сохранении файл будет удалён, и снова вступит в силу унаследованная методика. Он останется среди прежних версий.
edit_hint:
  en: Edit, then press Check (Ctrl+Enter) to see mistakes and the effect on the open case. Only a checked edit can be saved.
  ru: Внесите правку и нажмите «Проверить» (Ctrl+Enter), чтобы увидеть ошибки и влияние на открытое задание. Сохранить можно только проверенную правку.
edit_try: {en: Check, ru: Проверить}
edit_save: {en: Save, ru: Сохранить}
edit_discard: {en: Discard the edit, ru: Отменить правку}
edit_remove: {en: Remove from the profile, ru: Убрать из профиля}
edit_saved: {en: Saved in your profile., ru: Сохранено в вашем профиле.}
edit_on_disk: {en: "Your version (−) and the one on disk (+)", ru: "Ваша версия (−) и версия на диске (+)"}
edit_overwrite: {en: Save mine and keep that as a version, ru: "Сохранить мою версию, эту — в историю"}
edit_take_theirs: {en: Take the one on disk, ru: Взять версию с диска}
edit_versions: {en: Earlier versions, ru: Прежние версии}
edit_versions_hint: {en: "To restore one, open it and save.", ru: "Чтобы восстановить версию, откройте её и сохраните."}
js_edit_until: {en: In force until, ru: Действовала до}
js_edit_trying: {en: Checking…, ru: Идёт проверка…}
js_edit_gone: {en: The file has been removed., ru: Файл удалён.}
js_edit_confirm: {en: "Drop your unsaved edit?", ru: "Отказаться от несохранённой правки?"}
js_grid_about: {en: "Title, source and notes", ru: "Название, источник и примечания"}
js_grid_line: {en: line, ru: строка}
js_grid_add: {en: Add a row below line, ru: Добавить строку после строки}
js_grid_remove: {en: Remove line, ru: Удалить строку}

trial_clean: {en: No mistakes are found in the rules., ru: Ошибок в правилах не найдено.}
trial_broken:
  en: This edit cannot be saved until its mistakes are mended. What you typed is kept.
  ru: Правку нельзя сохранить, пока в ней есть ошибки. Набранный текст не потерян.
trial_line: {en: Line, ru: Строка}
trial_effect: {en: Effect on the open case, ru: Влияние на открытое задание}
trial_no_case: {en: Open a case to see what this edit changes in it., ru: "Откройте задание, чтобы увидеть, что изменит эта правка."}
trial_other:
  en: The case names the profile {profile}. Here it is designed with yours, before and after the edit.
  ru: В задании указан профиль {profile}. Здесь оно рассчитано по вашему — до и после правки.
trial_unread: {en: "The case cannot be read:", ru: "Задание не удаётся прочитать:"}
trial_none_after: {en: "After this edit the case has no design:", ru: "После этой правки расчёт невыполним:"}
trial_none_before: {en: "There is nothing to compare with, as before the edit it had no design:", ru: "Сравнить не с чем: до правки расчёт был невыполним."}
trial_dropped: {en: No longer checked, ru: Больше не проверяется}
trial_mended: {en: Now met, ru: Теперь выполняется}
trial_no_breaks: {en: No check breaks., ru: Новых невыполненных проверок нет.}
trial_same: {en: No value changes., ru: Ни одна величина не меняется.}
trial_hidden: {en: Auxiliary values that change, ru: Меняется вспомогательных величин}
trial_fact: {en: Fact, ru: Величина}
trial_before: {en: Before, ru: Было}
trial_after: {en: After, ru: Стало}

upload_no_case: {en: First open the case that the students were set., ru: "Сначала откройте задание, выданное студентам."}
upload_case: {en: Open case, ru: Открытое задание}
upload_profile: {en: profile, ru: профиль}
upload_choose: {en: Choose a file…, ru: Выбрать файл…}
upload_nothing: {en: none is chosen, ru: файл не выбран}
upload_sample: {en: A sample file, ru: Образец файла}
upload_working: {en: Working. Keep this page open., ru: Идёт расчёт. Не закрывайте страницу.}
js_upload_changed: {en: The file has changed since you chose it. Choose it again., ru: После выбора файл изменился. Выберите его заново.}
marking_about:
  en: A student's answers, in CSV, xlsx or YAML, are marked against the open case. An error counts once, and what follows from it is shown as a consequence.
  ru: Ответы студента (CSV, xlsx или YAML) сверяются с открытым заданием. Ошибка засчитывается один раз, а всё, что из неё вытекает, отмечается как следствие.
marking_run: {en: Mark the answers, ru: Проверить ответы}
marking_allowed: {en: Another allowed choice., ru: Другой допустимый выбор.}
marking_sample: {en: "name;value;unit\nend.d;42;mm\njournal.d;55;mm", ru: "величина;значение;единица\nend.d;42;мм\njournal.d;55;мм"}
variants_about:
  en: Each variant of a CSV or xlsx table changes the inputs of the open case. You get a note for each and one answer sheet, for up to {most} variants at a time.
  ru: Каждый вариант из таблицы CSV или xlsx меняет исходные данные открытого задания. Вы получите записку по каждому варианту и общую ведомость ответов. За один раз — не более {most} вариантов.
variants_format: {en: Notes in, ru: Формат записок}
variants_run: {en: Design the variants, ru: Рассчитать варианты}
variants_download: {en: Download the notes and the answer sheet (ZIP), ru: Скачать записки и ведомость (ZIP)}
variants_sample: {en: "Variant;Student;T, N·m\n1;Ivanov;420\n2;Petrova;560", ru: "Вариант;Студент;T, Н·м\n1;Иванов;420\n2;Петрова;560"}
