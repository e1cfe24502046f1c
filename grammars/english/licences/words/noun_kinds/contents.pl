:- module(english_noun_contents, []).
:- use_module(entries).

/** <module> Nouns whose usual sense is among what is written, said or stored */

:- nouns([document],
    "abstract addendum affidavit almanac amendment anthology article atlas autobiography ballot
     bestseller bible bibliography blog blueprint booklet brief brochure bulletin byline calendar
     caption catalog catalogue certification changelog chapter chart charter checklist chronicle
     citation clause codicil compendium coursework credential curriculum cv datasheet decree deed
     diagram diary dictionary digest diploma directive dissertation docket document documentation
     dossier draft e-book ebook edition editorial encyclopaedia encyclopedia epilogue erratum
     excerpt factsheet faq flier flowchart flyer folio footer footnote foreword formula gazette
     glossary graph guidebook guideline handbook handout hardback header heading headline homepage
     homework id indictment infographic itinerary label leaflet ledger lexicon listing literature
     logbook manifest manifesto manual map memorandum menu minutes monograph newsletter notebook
     notepad obituary outline page page-turner pamphlet paperback paperwork paragraph payslip
     periodical petition playbook playlist poster postmortem preamble preface printout prologue
     prospectus publication questionnaire quiz readme recipe register resume roadmap roster rota
     rubric rulebook runbook r\u00e9sum\u00e9 scorecard scrapbook scripture scroll section shortlist
     slideshow slip spec specification subheading subpoena subtitle summary summons syllabus
     synopsis tabloid template testament textbook thesaurus thesis timeline timesheet timetable
     transcript treatise tutorial typescript waitlist waiver watchlist waybill webpage whitepaper
     wiki wishlist workbook worksheet writ write-up writeup yearbook").
:- nouns([document, group], "journal magazine newspaper").
:- nouns([document, medicine], "prescription").
:- nouns([document, item], "card copy sign").
:- nouns([document, message], "letter memo note notice postcard statement").
:- nouns([document, artwork], "book manuscript").
:- nouns([document, artwork, software], "script").
:- nouns([document, data], "directory entry form index list profile registry report spreadsheet").
:- nouns([document, task],
    "analysis appraisal assessment assignment evaluation registration submission translation").
:- nouns([document, money], "bill cheque coupon estimate invoice quotation quote receipt voucher").
:- nouns([document, measure, role], "degree").
:- nouns([document, time], "sentence").
:- nouns([document, plan],
    "agenda budget constitution contract lease policy protocol schedule treaty will").
:- nouns([document, idea], "definition description forecast").
:- nouns([document, right],
    "certificate guarantee licence license pass passport patent permit ticket visa warrant
     warranty").

:- nouns([message],
    "abbreviation acknowledgement acknowledgment acronym ad adjective advert advertisement advice
     advisory affirmation alert allegation anecdote announcement answer apology appeal approval
     assertion assurance autograph banter blessing boast broadcast callback chat comment commentary
     commercial communication communique communiqu\u00e9 complaint compliment condolence confession
     confirmation congratulations consonant correspondence criticism critique curse declaration
     denial dialog dialogue disclaimer disclosure dispatch endorsement enquiry eulogy excuse
     explanation farewell feedback frown gesture goodbye greeting grin handshake hello hint hug
     inquiry instruction insult invitation invite joke kiss lie mention message motto name nickname
     nod notification noun oath objection phrase ping plea pledge praise prayer proclamation prompt
     proverb pun query question rant rebuke rebuttal recommendation refusal rejection remark
     reminder reply reprimand request response retort riddle rsvp rumor rumour salute sermon signal
     signature slogan smile sms spam suggestion surname syllable synonym telegram testimonial
     testimony thanks threat tribute tweet ultimatum utterance verb verdict voicemail vow vowel
     warning welcome wink wish word").
:- nouns([message, group, part, role], "post").
:- nouns([message, goods], "mail").
:- nouns([message, document], "e-mail email text").
:- nouns([message, meeting], "call speech talk").
:- nouns([message, measure], "demand").
:- nouns([message, plan], "commitment promise").

:- nouns([artwork],
    "album animation anime anthem aria artwork audiobook ballad ballet biopic blockbuster bust
     caricature carol cartoon carving classic collage comedy composition concerto documentary doodle
     drama drawing duet elegy emblem emoji engraving epic episode etching fable fairytale fantasy
     fiction film folktale font footage fresco genre graffiti graphic haiku hymn illustration jingle
     limerick lithograph logo lullaby lyric manga masterpiece medley melody miniseries montage
     mosaic movie mural music musical myth narrative nocturne novella ode opera oratorio overture
     painting pantomime parable parody photo photograph picture podcast poetry portrait pottery
     prelude prequel print prose recording remake remix rendition requiem rhapsody rhyme romcom saga
     satire screenplay screenshot sculpture selfie sequel serial series single sitcom sketch
     snapshot sonata song sonnet soundtrack stanza statue symbol symphony tale tattoo thriller
     thumbnail trilogy tune verse video waltz watercolor watercolour western woodcut").
:- nouns([artwork, person], "legend").
:- nouns([artwork, document], "biography essay memoir novel poem story").
:- nouns([artwork, data], "image").
:- nouns([artwork, meeting], "dance performance").
:- nouns([artwork, incident], "hit tragedy").
:- nouns([artwork, idea], "mystery theme").

:- nouns([software],
    "add-on addon algorithm allocator antivirus api app applet back-end backend binary bot browser
     chatbot checkbox cli code-editor codebase codec compiler constructor crawler cursor daemon
     database debugger dependency destructor device-driver dropdown email-client emulator endpoint
     event-handler executable extension file-manager firmware formatter framework freeware front-end
     frontend garbage-collector hotfix hypervisor ide indexer interceptor internet intranet iterator
     kernel keylogger linker linter locator macro mail-client malware matcher media-player
     microservice middleware mutex navbar optimiser optimizer os package-manager parser
     password-manager plug-in plugin pop-up popup portal printer-driver profiler ransomware renderer
     resolver runtime sandbox screen-reader screensaver scrollbar sdk semaphore serializer shader
     sidebar software spyware subroutine task-manager test-runner text-editor tokenizer toolbar
     toolchain tooltip transpiler trojan ui user-agent validator videogame viewport vm vpn web
     webapp webhook website wi-fi wifi word-processor").
:- nouns([software, person], "installer proxy scheduler scraper").
:- nouns([software, person, machine], "server").
:- nouns([software, machine], "system").
:- nouns([software, part], "platform").
:- nouns([software, land], "site").
:- nouns([software, document, message], "application").
:- nouns([software, message, task], "update").
:- nouns([software, artwork, plan], "program").
:- nouns([software, data], "cache code instance repo repository version").
:- nouns([software, task], "build function patch process release routine upgrade").

:- nouns([data],
    "alias allowlist array attribute avatar barcode benchmark bitmap blacklist blob blocklist
     bookmark boolean buffer byte changeset checksum cipher ciphertext commit config configuration
     constant content coordinate csv data datapoint dataset datum default denylist detail details
     diff digit domain evidence filename filepath filesystem finding findings folder gif hash
     hashtag histogram hostname html hyperlink identifier inbox info information input integer ip
     jpeg json keystroke keyword login lookup markup matrix measurement metadata metric namespace
     numeral outbox parameter passcode passphrase password pathname pdf percentile pixel placeholder
     plaintext png postcode preference prefix preset queue reading readout regex row schema settings
     snippet stacktrace statistic statistics stats subdirectory subdomain subfolder subnet subtree
     suffix syntax telemetry tensor timestamp traceback tuple typo uri url username uuid variable
     variant vector whitelist wildcard xml yaml zipcode").
:- nouns([data, person, measure], "figure").
:- nouns([data, part], "link").
:- nouns([data, place], "address").
:- nouns([data, document], "file log record").
:- nouns([data, task], "backup download upload").
:- nouns([data, money], "account").
:- nouns([data, measure], "output result").
