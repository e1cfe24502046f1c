:- module(english_phrasal_frames, []).
:- use_module(notation).

/** <module> The frames of verbs with a particle

A particle can give any verb an object: "ran over the dog", "shrugged off the warning".
*/

% With no object
:- frames(
    "act_up amble_along/away/back/off/over arrive_back/home ask_around back_away/down/off
     bend_down/forward/over boil_over bottom_out bounce_back bow_out branch_out break_even/free
     brim_over butt_in call_round catch_on chicken_out chime_in clock_in/off/on/out cloud_over
     come_about/along/apart/around/away/back/forward/home
     come_in/loose/off/on/out/over/round/through/to/together conk_out crawl_away/back/forward/in/out
     creep_away/back/forward/in/out creep_up crop_up crouch_down dart_away/off/out
     dash_away/back/in/out die_away/back/down/off/out dine_in/out dive_in doze_off drag_on
     drift_apart/away/back/in/off/out drop_out/round duck_down/out ease_off/up eat_in/out
     edge_down/up fade_away fall_apart/away/back/behind/in/out fall_asleep/ill/silent/short
     fall_down/over/through fizzle_out flare_up fly_away/back/home/off fly_by fog_up fool_around
     forge_ahead freeze_over gallop_away/off get_ahead/along/around/away/by/home/together/up give_in
     glance_around/away/back/down/over/round/up go_ahead/away/back/forward/home/in/off/on/out/under
     goof_off grow_apart/up gush_out hang_back/on head_back/home/out hit_back hobble_away/off
     hop_away/back/in/out hurry_away/back/home/in/off/on/out/over ice_over/up inch_down/up
     jog_away/back/home/on join_in/up jump_ahead/aside/back/forward/in/out/up keel_over kneel_down
     lash_out leak_out lean_back/forward/in/out/over leap_ahead/aside/back/forward/in/out/up let_up
     level_off lie_back/down/in limp_away/back/home/off/on linger_on listen_in live_in live_on
     look_ahead/away/back/down/in/on/out lose_out luck_out meet_up mess_about/around miss_out
     mist_up move_ahead/over muck_in nod_off opt_in/out own_up pan_out pass_away pay_up peter_out
     pipe_up pitch_in play_along pop_in/out/over/round/up press_ahead/on pull_ahead/away/through
     push_ahead/on rest_up return_home ride_away/back/off ring_off/out rise_up roll_by rot_away
     run_ahead/away/back/forward/home/in/out rush_ahead/away/back/forward/home/in/off/over rust_away
     sail_away/off seep_out seize_up set_forth set_in shoot_up shop_around sink_in sit_back/down/up
     sleep_in/over slip_away/back/out/up sneak_away/back/off/out soldier_on speak_out/up
     speed_away/off spill_over splash_out spring_up sprint_ahead/away/back/off
     stand_aside/back/by/out/up stay_ahead/away/back/behind/home/in/on/out/over/put/up
     step_ahead/aside/away/back/down/forward/in/out/outside stick_around stock_up stoop_down
     stop_off/over storm_off/out strike_back stroll_away/back/in/off/out/over
     swim_ashore/away/back/off tag_along tail_off talk_back taper_off team_up tense_up tick_down/up
     topple_over trail_off tune_in wait_around/up walk_ahead/away/forward/in/on/out
     wander_away/back/in/off/out waste_away watch_out wear_off well_up win_out zoom_in/out",
    []).
:- frames(
    "band_together barge_in bear_up bed_down break_loose bubble_over buck_up burst_out camp_out
     close_in crack_up double_over drop_back/behind fade_out fall_open file_in/out fit_in flame_out
     fly_open follow_through get_lost/married/stuck go_bankrupt/bust/missing/offline/online/wrong
     hang_in hide_out hunker_down keep_up lie_around/awake/low march_on measure_up plough_on plow_on
     ramble_on roar_off run_aground sit_still slack_off slow_up sneak_in/up stand_still steal_away
     stick_together think_back wise_up",
    []).

% With people
:- frames("break_up split_up",
    ["people force > group meeting contest substance item food task data : fight marriage party"]).
:- frames("call_back/in phone_back/in/up ring_back/up text_back write_back", ["being venue"]).
:- frames("call_out shout_out yell_out", ["being message idea : name number"]).
:- frames("calm_down cheer_up liven_up quiet_down quieten_down settle_down wake_up",
    ["being : computer crowd laptop market screen",
     "machine software > machine software"]).
:- frames("catch_up", ["being vehicle"]).
:- frames("check_in",
    ["people > person container goods data software : bag baggage change code luggage"]).
:- frames("check_out", ["people > artwork data software venue : book branch"]).
:- frames("clean_up clear_up freshen_up tidy_up wash_up",
    ["people machine medicine > thing place data software stuff ailment body incident idea :
      mess"]).
:- frames("dress_up", ["person > person animal"]).
:- frames("drop_in", ["people > item document goods"]).
:- frames("drop_off", ["people vehicle > thing being document food"]).
:- frames("fan_out spread_out", ["people > thing document body money"]).
:- frames("help_out", ["being"]).
:- frames("hurry_up", ["person > person"]).
:- frames("line_up", ["people > thing being meeting plan role"]).
:- frames("log_in/off/on/out", ["software machine > person"]).
:- frames("make_up",
    ["idea message artwork time money person furniture measure : bed difference excuse ground
      story"]).
:- frames("move_back/forward/up/down",
    ["people > furniture meeting time vehicle item : date deadline launch"]).
:- frames("move_in/out", ["people > furniture goods machine : belonging resident tenant troop"]).
:- frames("show_up", ["person > person"]).
:- frames("sign_in/out", ["person > person tool machine document goods"]).
:- frames("sign_off/on", ["people > plan document money task person"]).
:- frames("sign_up", ["people > person"]).

% With a place or a vehicle
:- frames("back_up",
    ["people software task machine > data software machine idea person vehicle document artwork :
      claim"]).
:- frames("climb_aboard/down/in/off/on/out/over/up fall_off get_in/into/off/on/out hop_off/on
           jump_down/off/on/over step_off/on/over",
    ["thing animal route land building : fence ladder wall"]).
:- frames("come_across drive_by/on/over/past/through/up fly_over/past
           go_across/along/around/over/past/round/through pass_by/through
           run_across/along/around/by/down/off/over/past/round/through/up
           walk_along/around/by/down/off/over/past/round/through/up",
    ["any"]).
:- frames("draw_back pull_back", ["people > group part clothing body : curtain troop"]).
:- frames("drive_away/back/home/off", ["people > vehicle being"]).
:- frames("flip_over roll_over tip_over turn_over",
    ["people force > thing food document money person"]).
:- frames("fly_in/out", ["people > being goods food"]).
:- frames("get_back/down", ["thing money document data role"]).
:- frames("pull_in/out/over/up", ["people > thing person plant body data money : troop"]).
:- frames("roll_away/back/in/off/out/down/up",
    ["people software task > thing software data measure activity right : change release sleeve
      update"]).
:- frames("set_off",
    ["people force software machine > weapon machine incident : alarm debate firework reaction
      sensor"]).
:- frames("set_out", ["plan idea goods food furniture item : case reason", "to"]).
:- frames("slow_down speed_up",
    ["cause people software > vehicle machine software measure activity money being data : economy
      growth process progress trade traffic",
     "cause > abstract event"]).
:- frames("take_off", ["people > clothing part time measure money item : makeup weight"]).
:- frames("touch_down", ["people > vehicle : ball"]).
:- frames("turn_around/round/back/away",
    ["people > vehicle being furniture : business clock economy"]).
:- frames("turn_in", ["people > document weapon person task"]).
:- frames("turn_up",
    ["people > machine sound energy measure data : clue collar evidence volume",
     "task > data item"]).

% With things
:- frames("add_up build_up mount_up pile_up stack_up",
    ["people task plan > thing money measure group quality data : reserve"]).
:- frames("back_out", ["people > vehicle software : change"]).
:- frames("bail_out", ["people > being vehicle venue"]).
:- frames("black_out", ["people weather incident > part place : name word"]).
:- frames("blow_out", ["being weather > part : candle flame match tire tyre"]).
:- frames("blow_over/down", ["weather > thing plant building"]).
:- frames("blow_up", ["people weapon > thing building route artwork"]).
:- frames("boot_up close_down fire_up power_down/off/on/up shut_down start_up switch_off/on
           turn_off/on",
    ["cause people software > machine software venue building group energy vehicle route part
      activity data place : production service supply water",
     "machine > machine energy part",
     "cause > abstract event"]).
:- frames("break_down",
    ["people tool weapon vehicle > part : barrier wall",
     "people software document > money data task measure plan idea",
     "being substance liquid medicine body > stuff"]).
:- frames("break_in", ["people > animal clothing person machine"]).
:- frames("break_off/away/apart snap_off",
    ["being force > part item food plant meeting plan : engagement relation talk"]).
:- frames("break_out", ["people > drink : champagne"]).
:- frames("break_through", ["part : barrier ceiling cloud defence defense line"]).
:- frames("burn_down/out/up", ["people weather > building venue plant machine part land"]).
:- frames("call_by come_by drop_by go_by hang_about/around look_around/round pop_by stop_by
           wander_around",
    ["place"]).
:- frames("carry_on keep_on", ["task meeting : business conversation tradition", "ing"]).
:- frames("cash_in/out save_up", ["money : chip"]).
:- frames("cave_in kick_in", ["being > part : money"]).
:- frames("clear_out", ["people > room furniture container building goods data"]).
:- frames("close_up lock_up open_up",
    ["people plan > place part container vehicle person : market opportunity"]).
:- frames("come_down/up go_down/up", ["route land part : ladder stair step"]).
:- frames("cool_down/off heat_up warm_up",
    ["people machine force > food drink liquid room building machine body vehicle : audience
      crowd"]).
:- frames("cry_out", ["message : name word"]).
:- frames("curl_up fold_up", ["people > furniture clothing document body item"]).
:- frames("cut_back/down scale_back/down/up",
    ["people software > plant money measure task plan software machine group : production
      service"]).
:- frames("cut_out/off shut_off",
    ["people software machine force > machine energy liquid substance part person food : supply"]).
:- frames("dash_off", ["message document"]).
:- frames("drag_out draw_out", ["any"]).
:- frames("drink_up eat_up", ["stuff meal money time"]).
:- frames("dry_off/out/up", ["people energy weather > thing body waters land plant being"]).
:- frames("fail_over", ["people software > software machine"]).
:- frames("fight_back", [": tear urge"]).
:- frames("fill_in", ["people > document part person : detail gap hole name"]).
:- frames("fill_up", ["people force > container vehicle room building data machine"]).
:- frames("finish_off/up kick_off start_off/out/over wind_down/up wrap_up",
    ["people > event group venue plan food goods : business season"]).
:- frames("follow_up mess_up try_out", ["any"]).
:- frames("freeze_up lock_down", ["people software > machine software place"]).
:- frames("give_out/way", ["people > thing document food money data"]).
:- frames("give_up",
    ["people > thing role right plan food drink field money feeling building task : seat smoking",
     "ing"]).
:- frames("hang_out", ["people > clothing : flag laundry washing"]).
:- frames("hang_up", ["machine clothing artwork : call receiver"]).
:- frames("head_off", ["incident contest : challenge crisis threat"]).
:- frames("hold_on/out", ["people > body item : hope"]).
:- frames("hold_up/back", ["any"]).
:- frames("light_up",
    ["people energy machine > room building place body : cigar cigarette pipe screen sky"]).
:- frames("look_up",
    ["data idea person measure message document route place : address number word"]).
:- frames("move_along/away/on walk_back/home", ["person > being"]).
:- frames("pack_up", ["people > thing room document"]).
:- frames("pass_out", ["people > document food drink goods item"]).
:- frames("pay_off/out/back", ["people plan > money person"]).
:- frames("perk_up sober_up", ["drink food medicine > person"]).
:- frames("pick_up",
    ["being vehicle machine software > any",
     "measure money weather > : momentum pace speed"]).
:- frames("queue_up", ["people software > task artwork message"]).
:- frames("reach_out stick_out stretch_out", ["being > body"]).
:- frames("sell_out", ["people > goods venue building meeting : stock ticket"]).
:- frames("sell_up", ["people > building venue group"]).
:- frames("settle_in", ["person > person"]).
:- frames("shut_up", ["people > person"]).
:- frames("stand_down", ["people > group : alert troop"]).
:- frames("step_up", ["people > task measure plan : effort patrol pressure production security"]).
:- frames("take_over", ["group venue role task place software machine vehicle right plan data"]).
:- frames("tear_up", ["document plan route land"]).
:- frames("throw_up", ["stuff idea"]).
:- frames("time_out",
    ["software machine > task : call connection job query request session transaction user"]).
:- frames("wear_out/down", ["being task journey > person clothing part machine"]).
:- frames("work_out", ["people > idea plan measure money body : answer detail solution", "that"]).
