:- module(english_noun_contents, []).
:- use_module(entries).

/** <module> Nouns whose usual sense is among what is written, said or stored */

:- nouns([document],
    "abstract addendum adr affidavit almanac amendment annals anthology atlas autobiography ballot
     bestseller bible bibliography blog blueprint bom booklet brief brochure bulletin byline
     calendar caption catalog catalogue certification changelog chapter chart charter charterparty
     checklist chronicle citation clause coa codex codicil compendium concordance cookbook corpus
     coursework credential curriculum cv datasheet decree deed deposition diagram diary dictionary
     digest diploma directive dissertation docket document documentation dossier e-book ebook
     edition editorial encyclopaedia encyclopedia eob ephemeris epilogue errata erratum eula excerpt
     factsheet faq flier flowchart flyer folio footer footnote foreword gazette gazetteer glossary
     gospel graph guidebook guideline handbook handout hardback hardcover header heading headline
     homepage homework horoscope id indenture indictment infographic itinerary leaflet lectionary
     ledger lexicon libretto listing logbook manifest manifesto manual map memorandum minutes missal
     monograph mou msds nda newsletter notebook notepad obituary outline overview p45 page-turner
     pamphlet paperback paperwork paragraph payslip periodical petition playbook playlist po poster
     postmortem pr preamble preface preview printout prologue prospectus psalter publication
     questionnaire quiz readme recap recipe referral register remit reprint resume rfc rfp rma
     roadmap roster rota roundup rubric rulebook runbook rundown r\u00e9sum\u00e9 schematic
     scorecard scrapbook scripture scroll section shortlist sla slideshow slip sop spec
     specification storyboard stylesheet subheading subpoena subtitle summary summons syllabus
     synopsis tabloid template testament textbook thesaurus thesis timeline timesheet timetable tome
     tos transcript treatise tutorial typescript w-2 waitlist waiver watchlist waybill webpage
     whitepaper wiki wishlist workbook worksheet writ write-up writeup yearbook").
:- nouns([document, group], "journal label magazine newspaper").
:- nouns([document, drink], "draft").
:- nouns([document, medicine], "prescription").
:- nouns([document, goods], "article").
:- nouns([document, item, message, idea], "sign").
:- nouns([document, item, data], "copy").
:- nouns([document, item, money], "card").
:- nouns([document, route, event, right], "pass").
:- nouns([document, message], "letter memo notice postcard statement").
:- nouns([document, message, sound, money], "note").
:- nouns([document, message, money], "quote").
:- nouns([document, artwork], "book manuscript").
:- nouns([document, artwork, software], "script").
:- nouns([document, software], "menu").
:- nouns([document, software, data], "index page").
:- nouns([document, data], "directory list profile registry report spreadsheet").
:- nouns([document, data, event], "entry").
:- nouns([document, data, quality], "form").
:- nouns([document, task],
    "analysis appraisal assessment assignment evaluation registration submission translation").
:- nouns([document, task, right], "ticket").
:- nouns([document, money], "bill cheque coupon estimate invoice quotation receipt voucher").
:- nouns([document, money, plan], "budget").
:- nouns([document, measure, role], "degree").
:- nouns([document, time, plan], "sentence").
:- nouns([document, plan],
    "agenda constitution contract formula lease policy protocol schedule treaty will").
:- nouns([document, idea], "definition description forecast").
:- nouns([document, field], "literature").
:- nouns([document, right],
    "certificate guarantee licence license passport patent permit visa warrant warranty").

:- nouns([message],
    "abbreviation acknowledgement acknowledgment acronym adjective advert advertisement advice
     advisory affirmation alert allegation anecdote announcement apology approval assertion
     assurance autograph banter blessing blurb boast broadcast callback chat chatter comment
     commentary commercial communication communique communiqu\u00e9 compliment condolence confession
     confirmation congratulations consonant correspondence criticism critique curse declaration
     denial dialog dialogue disclaimer disclosure discourse dispatch endorsement enquiry eulogy
     excuse explanation farewell feedback flashback frown gag gesture goodbye greeting grin
     handshake hello hint homage hug inquiry instruction insult invite joke kiss libel lie mantra
     maxim meme mention message monologue motto name nickname nod notification noun oath objection
     outburst outcry phrase ping plea pledge praise prayer proclamation promo prompt pronoun
     propaganda proverb pseudonym pun query rant rebuke rebuttal recommendation refusal rejection
     remark reminder reply reprimand response retort riddle ridicule rsvp rumor rumour salute
     sarcasm sermon shrug signal signature slander slogan smile sms spam suggestion surname syllable
     synonym teaser telegram testimonial testimony thanks tribute tweet ultimatum utterance verb
     verdict voicemail vow vowel welcome wink wish word").
:- nouns([message, group, part, place, role], "post").
:- nouns([message, goods], "mail").
:- nouns([message, document], "ad appeal e-mail email invitation request text warning").
:- nouns([message, document, ailment], "complaint").
:- nouns([message, meeting], "speech talk").
:- nouns([message, meeting, sound], "call").
:- nouns([message, measure], "demand").
:- nouns([message, plan], "commitment").
:- nouns([message, plan, idea], "promise").
:- nouns([message, idea], "answer directions question threat").

:- nouns([artwork],
    "album animation anime anthem aria artwork audiobook ballad ballet biopic blockbuster bust
     cabaret cameo caricature carol cartoon carving classic collage comedy composition concerto
     documentary doodle drawing duet elegy emblem emoji encore engraving epic episode etching fable
     fairytale fantasy farce fiction film folktale font footage fresco genre graffiti graphic haiku
     hologram hymn illustration imagery intro jingle limerick lithograph logo lullaby lyric manga
     masterpiece medley melody miniseries montage mosaic motif movie mural musical myth narrative
     nocturne novella ode opera opus oratorio overture pantomime parable parody photo photograph pic
     picture podcast portrait portrayal pottery prelude prequel print prose recording remake remix
     rendition requiem rhapsody rhyme romcom saga satire screenplay screenshot sculpture selfie
     sequel serial silhouette single sitcom sketch skit snapshot sonata song sonnet soundtrack spoof
     stanza storyline symbol symphony tale tango tattoo thriller thumbnail trilogy verse video waltz
     watercolor watercolour western woodcut").
:- nouns([artwork, person], "legend").
:- nouns([artwork, item], "statue").
:- nouns([artwork, document], "biography essay memoir novel poem").
:- nouns([artwork, document, idea], "story").
:- nouns([artwork, data], "image").
:- nouns([artwork, meeting, measure, quality], "performance").
:- nouns([artwork, meeting, field], "dance").
:- nouns([artwork, contest], "series").
:- nouns([artwork, incident], "tragedy").
:- nouns([artwork, incident, event], "hit").
:- nouns([artwork, sound], "tune").
:- nouns([artwork, sound, field], "music").
:- nouns([artwork, idea], "mystery theme").
:- nouns([artwork, field], "drama painting poetry").

:- nouns([software],
    "accessor add-on addon aggregator ai-agent algorithm allocator antivirus api api-client app
     applet assembler audio-driver audio-player autoloader autoscaler back-end backend binary
     bootloader bot browser build-agent bundler cdn chatbot checkbox classifier cli cms code-editor
     codebase codec compiler connection-manager constructor coroutine crawler crm cronjob cursor
     daemon daemonset database database-driver debouncer debugger decompiler decompressor dependency
     deserializer desktop-client destructor device-driver disassembler display-driver dns dropdown
     email-client emulator endpoint erp error-handler event-handler event-listener executable
     extension file-manager firmware formatter freeware front-end frontend ftp fuzzer
     garbage-collector getter git-client graphics-driver gui hasher hotfix http http-client
     hypervisor ide image-editor image-viewer initialiser initializer internet intranet iterator
     kernel keylogger lambda lexer linker linter llm locator macro mail-client malware mapper
     matcher media-player microservice middleware minifier music-player mutator mutex navbar
     network-driver normalizer optimiser optimizer orchestrator orm os package-manager paginator
     parser password-manager pdf-reader pdf-viewer photo-editor plug-in plugin poller pop-up popup
     portal predictor preprocessor prettifier printer-driver profiler provisioner ransomware
     reconciler renderer replicator request-handler resampler resolver runtime sandbox screen-reader
     screensaver scrollbar sdk selector semaphore serializer service-worker shader sharder sidebar
     singleton software spellchecker spooler spyware ssh subprocess subroutine syscall task-manager
     tcp templater test-runner text-editor throttler tokenizer toolbar toolchain tooltip transpiler
     trojan typechecker ui unmarshaller user-agent validator video-player videogame viewport
     virtual-host visualiser visualizer vm vpn web web-client webapp webhook webserver website wi-fi
     wifi window-manager word-processor").
:- nouns([software, person], "git indexer installer logger mod proxy scheduler").
:- nouns([software, person, machine], "server").
:- nouns([software, machine, plan], "system").
:- nouns([software, vehicle], "interceptor").
:- nouns([software, part], "platform").
:- nouns([software, land, place], "site").
:- nouns([software, document, message], "application").
:- nouns([software, document, artwork, task, event], "release").
:- nouns([software, document, artwork, plan], "program").
:- nouns([software, message, task], "update").
:- nouns([software, data], "cache code instance repo repository version").
:- nouns([software, meeting, task, role], "function").
:- nouns([software, task], "build patch routine upgrade").
:- nouns([software, task, plan], "process").
:- nouns([software, plan], "framework").

:- nouns([data],
    "alias allowlist array attribute avatar barcode baseline benchmark bitfield bitmap bitmask
     blacklist blob blocklist bookmark boolean buffer byte bytecode changeset checksum cipher
     ciphertext commit config configuration constant content coordinate csv data dataframe datagram
     datapoint dataset datastore datum decimal default denominator denylist details diff digit
     dockerfile domain eigenvalue eigenvector embedding enum filename filepath filesystem finding
     findings folder geotag gif glyph hash hashmap hashtable hashtag histogram hostname html
     hyperlink identifier inbox info inode input integer ip jpeg json keypair keystroke keyword
     lockfile logfile login lookup makefile markup matrix measurement metadata metric mipmap
     namespace nonce numeral numerator opcode operand outbox parameter passcode passphrase password
     pathname pdf percentile permalink pixel placeholder plaintext png polynomial postcode
     preference prefix preset readout regex row rowset scalar schema settings snippet sprite
     stacktrace statistic statistics stats stderr stdin stdout struct subdirectory subdomain
     subfolder subnet subquery subset substring subtree suffix symlink syntax tarball telemetry
     tensor timeseries timestamp traceback tuple typo uri url username uuid varchar variable variant
     vector voxel whitelist wildcard xml yaml zipcode").
:- nouns([data, person, item, measure], "figure").
:- nouns([data, tool, document], "file").
:- nouns([data, part, route, idea], "link").
:- nouns([data, item, document], "log").
:- nouns([data, item, document, artwork, measure], "record").
:- nouns([data, place], "address").
:- nouns([data, document, money], "account").
:- nouns([data, software], "queue").
:- nouns([data, task], "download upload").
:- nouns([data, event], "reading").
:- nouns([data, measure], "output").
:- nouns([data, measure, idea], "result").
:- nouns([data, idea], "detail evidence information").
