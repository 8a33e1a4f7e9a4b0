# What commit ede9e2a offered, as listed by surface.py. Entries are never taken out.
names:
  kai_sbml.analysis: {}
  kai_sbml.analysis.bench:
    RECOVERY_CYCLES: null
    mix: [model, phases_h, method=, '*hours=', '*seed=', '*observe=', '*workers=']
    phase_response: [model, protein=, dose=, method=, '*duration_h=', '*phases=', '*runs=', '*seed=', '*observe=', '*workers=']
    pulsed_peak: [model, progress, '*method', '*start', '*period_h', '*observe', '*species', '*duration_h', '*at_h', '*dose',
      '*place']
  kai_sbml.analysis.coherence:
    HALF_CYCLE: null
    FIRST_PEAK: null
    FITTED_SPANS: null
    RESAMPLES: null
    FIRST_HOURS: null
    coherence: [model, method=, '*runs=', '*cycles=', '*hours=', '*seed=', '*observe=', '*workers=']
    peak_times: [model, progress, '*method', '*cycles', '*hours', '*observe', '*seed', '*run']
    phase_spread: [peaks_h, seed=]
  kai_sbml.analysis.compare:
    KAIA_RANGE: null
    ALPHA_RANGE: null
    COURSE_HOURS: null
    SERIES: null
    compare: [models, '*points=', '*observe=', '*workers=']
  kai_sbml.analysis.cycle:
    on_cycle: [model, observe, hours=]
  kai_sbml.analysis.scan:
    UNDECIDED: null
    FIRST_HOURS: null
    PATIENCE: null
    MIN_SWING: null
    TOLERANCE: null
    EDGE_PRECISION: null
    MAX_POINTS: null
    Axis: null
    axis_values: [model, name, axis]
    scan: [model, vary, method=, '*hours=', '*max_hours=', '*min_swing=', '*edges=', '*seed=', '*observe=', '*workers=']
    scan_points: [model, points, workers, observe=]
    scan_point: [model, progress, '*settings']
    settle: [model, progress, '*method', '*hours', '*max_hours', '*min_swing', '*observe', '*place=']
    bisect_edge: [model, progress, '*fixed', '*name', '*inside', '*outside']
    rhythmic_range: [table]
  kai_sbml.analysis.theory:
    STEPS: null
    MAX_SPECIES: null
    phase_diffusion: [model, observe, hours]
  kai_sbml.checkpoints:
    Piece: null
    new_seed: []
    Checkpoints: [folder]
    Checkpoints.get: [self, key]
    Checkpoints.put: [self, key, piece]
    Checkpoints.seed: [self, key]
    Checkpoints.close: [self, succeeded]
  kai_sbml.cli:
    build_parser: []
    program: []
    main: [arguments=]
  kai_sbml.cli.analyses:
    ROWS_PRINTED: null
    register: [commands]
    run_scan: [options]
    run_coherence: [options]
    run_compare: [options]
    run_reproduce: [options]
  kai_sbml.cli.models:
    register: [commands]
    run_list: [_]
    run_show: [options]
    run_new: [options]
    run_check: [options]
    run_build: [options]
    run_export: [options]
  kai_sbml.cli.options:
    Options: null
    MODEL_HELP: null
    RULES_HELP: null
    NOT_CSV: null
    Parser: []
    Parser.parse_known_args: [self, args=, namespace=]
    Parser.error: [self, message]
    command: [commands, name, run, summary, example]
    add_model: [parser, description=, several=]
    add_outputs: [parser]
    add_workers: [parser]
    add_method: [parser, '*default=']
    pairs: [texts, flag, form]
    model_from: [options, name=]
    workers_from: [options]
    check_outputs: [options]
    finish: [options, table, draw, lines]
    columns: [rows]
    table_lines: [table]
  kai_sbml.cli.runs:
    LONG_SECONDS: null
    register: [commands]
    warn_if_long: [model, method, hours, runs, workers]
    describe: [found]
    how: [found]
    run_simulate: [options]
    run_mix: [options]
    run_prc: [options]
  kai_sbml.defaults:
    DEFAULT_HOURS: null
    STEP_H: null
    default_points: [hours]
  kai_sbml.engines:
    METHODS: null
    engine: [method]
    method_for: [model, method]
  kai_sbml.engines.base:
    Floats: null
    Tick: null
    ignore: [_]
    Tube: [model, seed]
    Tube.advance: [self, times_h, columns, tick=]
    Tube.amounts: [self]
    Tube.change: [self, model, amounts]
    Tube.events: null
  kai_sbml.engines.roadrunner:
    IDLE_MODELS: null
    HOURS_PER_CALL: null
    EVENTS_PER_CALL: null
    OdeTube: [model, seed=, tolerance=]
    OdeTube.integrate: [self, times_h]
    GillespieTube: [model, seed]
    GillespieTube.stride_h: [self]
  kai_sbml.engines.ssa:
    WORK_PER_CALL: null
    CELLS_PER_CALL: null
    MAX_MOLECULES: null
    SsaTube: [model, seed]
    SsaTube.change: [self, model, amounts]
    SsaTube.amounts: [self]
    SsaTube.events: null
    SsaTube.advance: [self, times_h, columns, tick=]
  kai_sbml.engines.ssa.kernel:
    SLOT_BITS: null
    SLOTS: null
    GUIDE_ROW: null
    MAX_TICKETS: null
    NO_CEILING: null
    CURSOR: null
    EVENTS: null
    REJECTED: null
    REJECTED_BY_PARTNER: null
    REBUILDS: null
    STALE: null
    DIRECT_LEFT: null
    SHRINK_AT: null
    LAST_MOVE: null
    WINDOW_EVENTS: null
    WINDOW_WASTE: null
    COUNTERS: null
    NOW: null
    QUANTUM: null
    compiled: null
    inlined: null
    State: null
    advance: null
    drift: [state]
  kai_sbml.engines.ssa.plan:
    ONE: null
    NOBODY: null
    SOURCE: null
    LOST: null
    TARGET: null
    GAINED: null
    NET: null
    PARTNER: null
    SIDE_1: null
    CHANGE_1: null
    SIDE_2: null
    CHANGE_2: null
    SIMPLE: null
    ROW: null
    LANE_STEP: null
    Plan: null
    choose_leads: [channels]
    make_plan: [species, channels]
  kai_sbml.engines.ssa.random_numbers: {STREAMS: null, BATCH: null, Words: null, fill_words: null, fill_exponentials: null}
  kai_sbml.engines.ssa.simd: {GROUP: null, BLOCK: null, high_product: null, move_and_find: null, choose: null}
  kai_sbml.errors:
    KaiError: [message, where=]
    KaiNote: null
    note: [message]
    located: [where, context=]
    closest: [word, choices, cutoff=]
    unknown: [kind, word, choices, where=]
    optional: [module, package, purpose]
  kai_sbml.export:
    FORMATS: null
    LEVELS: null
    DEFAULT_LEVEL: null
    Request: [network, path, stochastic, level, steps, hours]
    Request.sbml: [self]
    Request.intervals: null
    Request.plotted: null
    sbml_text: [model, stochastic=, level=]
    format_of: [path]
    export_model: [model, path, format=, '*stochastic=', '*level=', '*protocol=', '*hours=', '*annotations=']
  kai_sbml.export.antimony:
    render: [request]
  kai_sbml.export.copasi:
    render: [request]
  kai_sbml.export.curation:
    SBO: null
    set_name: [element, text]
    set_notes: [element, text]
    annotate_model: [element, network]
    annotate_species: [element, species, network]
    parameter_term: [dimension]
    reaction_term: [reaction, network]
    add_groups: [document, network, ids]
  kai_sbml.export.diagram:
    BOX_WIDTH: null
    BOX_HEIGHT: null
    COLUMN: null
    ROW: null
    diagram: [model, path=]
  kai_sbml.export.imported:
    imported_to_sbml: [model, stochastic=]
  kai_sbml.export.omex:
    render: [request]
  kai_sbml.export.sbml:
    network_to_sbml: [network, stochastic=, level=, steps=]
    render: [request]
    problems: [xml]
  kai_sbml.export.sedml:
    render: [request]
    model_files: [request, stem]
    sedml_text: [request, stem]
  kai_sbml.export.table:
    render: [request]
  kai_sbml.expressions:
    Num: [value, dimension=]
    Sym: [name]
    Op: [name, args]
    Expr: null
    op: [name]
    COMPARISONS: null
    evaluate: [expr, values]
    evaluate_arrays: [expr, values]
    walk: [expr]
    symbols: [expr]
    substitute: [expr, replacements]
    show: [expr, nested=]
    with_units: [expr, dimensions]
  kai_sbml.files:
    PathLike: null
    read_text: [path, max_bytes]
    check_writable: [path]
    atomic: [path]
    write: [path, content]
    make_folder: [path]
    cache_folder: [name]
    spreadsheet_text: [text]
  kai_sbml.importing: {}
  kai_sbml.importing.document:
    MAX_BYTES: null
    MAX_DEPTH: null
    MAX_NODES: null
    Unsupported: null
    parse_document: [text, label]
    unit_size: [model, name]
    MathReader: [model]
    MathReader.read: [self, node, names]
  kai_sbml.importing.mass_action:
    MAX_TERMS: null
    MAX_POWER: null
    NotMassAction: null
    Term: [sign, coefficient, factors=]
    Factoriser: [species, values, pinned=]
    Factoriser.is_constant: [self, expr]
    Factoriser.whole_number: [self, expr]
    Factoriser.terms: [self, expr]
    Factoriser.product: [self, sums]
    Factoriser.with_offset: [self, terms]
  kai_sbml.importing.sbml:
    HEARTBEATS_PER_HOUR: null
    UNKNOWN: null
    ImportedSbml: ['*name', '*title', '*structure', '*constants', '*totals', '*volumes', '*units', '*initial', '*observables',
      '*channels', '*not_mass_action=', '*beyond_reactions=', '*remarks=', '*stochastic_remarks=', '*changed=', '*xml', '*hours_per_unit',
      '*molecules_per_unit', '*file_symbols', '*reaction_channels', '*local_parameters', '*follows_the_clock', '*live', '*pinned']
    ImportedSbml.with_values: [self, values]
    ImportedSbml.document: [self]
    load_sbml: [path]
  kai_sbml.loading:
    ModelLike: null
    load: [model, set=, alpha=, beta=]
    load_network: [model, purpose]
  kai_sbml.mathml:
    NODE_TYPES: null
    TIME_SYMBOL: null
    symbol_node: [name]
    number_node: [number]
    to_ast: [expr, number=]
    in_concentrations: [expr, species]
  kai_sbml.network:
    VOLUME_ID: null
    Side: null
    Constant: [value, dimension, written=, source=]
    Constant.derived: null
    Channel: [id, coefficient, factors, changes]
    Channel.macroscopic_rate: null
    Model: ['*name', '*title', '*structure', '*constants', '*totals', '*volumes', '*units', '*initial', '*observables', '*channels',
      '*not_mass_action=', '*beyond_reactions=', '*remarks=', '*stochastic_remarks=', '*changed=']
    Model.values: null
    Model.coefficients: null
    Model.hash: null
    Model.settings: null
    Model.initial_amounts: [self, whole=]
    Model.with_values: [self, values]
    Component: [name, conserved, identifier]
    Species: [id, name, family, state, holds]
    Reaction: [id, family, reactants, products, rate, is_law=, weight=]
    Reaction.order: null
    Reaction.equation: null
    Reaction.weighted_rate: null
    Reaction.channel: [self]
    Family: [id, rule, equation, rate, reactions]
    Network: ['*name', '*title', '*structure', '*constants', '*totals', '*volumes', '*units', '*initial', '*observables',
      '*channels', '*not_mass_action=', '*beyond_reactions=', '*remarks=', '*stochastic_remarks=', '*changed=', '*notes',
      '*annotations', '*components', '*species', '*families', '*observable_names', '*observable_dimensions', '*experiments',
      '*rule_text']
    Network.reactions: null
    net_changes: [reactants, products]
    dependency_order: [definitions]
    digest: []
    whole_molecules: [amount]
  kai_sbml.paper: {}
  kai_sbml.paper.claims:
    AGREES: null
    DIFFERS: null
    UNJUDGED: null
    Measure: [value, method, interval=]
    read_claims: []
    bounds: [claim]
    tolerance: [claim]
    verdict: [claim, measure]
    judged: [claim, measures]
  kai_sbml.paper.full_model:
    MIXTURES: null
    ALPHAS: null
    READINGS: null
    KAIA: null
    KAIB: null
    Results: null
    counts: [study]
    figure_5: [study]
    figure_6: [study]
    readings: [study]
  kai_sbml.paper.minimal_model:
    SWITCH: null
    SHUFFLING: null
    MIN_SWING: null
    figure_3: [study]
    figure_4: [study]
  kai_sbml.paper.noise:
    FIGURE_7_BETAS: null
    figure_7: [study]
    figure_8: [study]
  kai_sbml.paper.reproduction:
    PARTS: null
    reproduce: [figures=, folder=, '*quick=', '*seed=', '*workers=']
  kai_sbml.paper.rivals:
    MODELS: null
    FAMILY: null
    FAMILY_KAIA: null
    rivals: [study]
  kai_sbml.paper.study:
    ODE: null
    STOCHASTIC: null
    THEORY: null
    NO_RHYTHM: null
    Effort: [grid, small_grid, range_points, volume, hours, runs, cycles, cuts=]
    WHOLE: null
    QUICK: null
    Study: [folder, effort, workers, seed, measures=, sections=, memo=]
    Study.model: [self, name]
    Study.publish: [self, name, title, caption, figure]
    resting_level: [result, method]
    ticks: [result, method]
    number_or_no_rhythm: [value, method]
    markdown: [table]
  kai_sbml.plots:
    COLOURS: null
    NO_RHYTHM: null
    UNDECIDED: null
    LABELS: null
    IMAGE_TYPES: null
    MAX_RUNS_DRAWN: null
    figure: [width=, height=]
    check_image_name: [path]
    save: [drawing, path]
    literal: [text]
    colour: [number]
    styled: [ax, x, y, title=]
    time_axes: [ax, hours, y=, title=]
    log_axis: [axis]
    time_course: [table, column=, ax=]
    heat_map: [table, quantity=, ax=]
    scan: [table, axes=]
    coherence: [table, theory=, ax=, number=, label=]
    comparison: [scans, courses, whole=]
    mixing: [table, ax=]
    phase_response: [table, ax=]
  kai_sbml.progress:
    Show: null
    FIRST_SECONDS: null
    LOG_SECONDS: null
    progress_bar: [label, total, done, shown]
  kai_sbml.protocol:
    SCHEMA: null
    ProtocolLike: null
    Step: [time_h, action, target, value]
    Step.constants_after: [self, model]
    Sample: [age_h, share]
    Protocol: [steps=, mix=]
    read_protocol: [source, model]
    free_form: [model, name]
  kai_sbml.records:
    versions: null
    record: [model]
    to_json: [value]
    save_table: [table, path]
  kai_sbml.rhythms:
    Floats: null
    SUSTAINED: null
    DAMPED: null
    STEADY: null
    TOO_SHORT: null
    SMOOTH_SWING: null
    NOISY_SWING: null
    PROMINENCE: null
    Rhythm: [verdict, period_h, minimum, maximum, mean, peaks_h=, settled=]
    Rhythm.oscillates: null
    Rhythm.amplitude: null
    Rhythm.summary: [self]
    rhythm: [time_h, level, noisy=, min_swing=]
    pooled: [rhythms]
  kai_sbml.rules: {}
  kai_sbml.rules.catalog:
    MODELS: null
    builtin_models: []
    locate: [model, folder=]
  kai_sbml.rules.expand:
    MAX_SPECIES: null
    load_rules: [path]
    quantity: [text, units, dimensions]
    as_molecules: [expr, dimension, volume]
    check_name: [name, place]
  kai_sbml.rules.families:
    MAX_REACTIONS: null
    MAX_ORDER: null
    expand_families: [entries, scope, components]
  kai_sbml.rules.parser:
    MAX_CHARACTERS: null
    MAX_DEPTH: null
    NAME: null
    FUNCTIONS: null
    normalise: [text]
    parse_quantity: [text, units]
    parse: null
  kai_sbml.rules.rulefile:
    SCHEMA: null
    MAX_EXTENDS: null
    SECTIONS: null
    read_rules: [path, children=]
  kai_sbml.rules.scope:
    MAX_COMBINATIONS: null
    MAX_TERMS: null
    MAX_DEPTH: null
    Binding: null
    Scope: [sizes=, indices=, formulas=, dimensions=, components=, species=, used=, combinations=, _parsed=]
    Scope.expand: [self, text]
    Scope.number: [self, text, binding]
    Scope.whole: [self, text, binding]
    Scope.fill: [self, template, binding]
    Scope.loops: [self, template, explicit, later]
    Scope.bindings: [self, loops, outer, expected=]
    Scope.quantity: [self, text, binding, species]
    bounded: [expr]
  kai_sbml.rules.starter:
    write_starter: [name, parent, copy=]
  kai_sbml.rules.yaml_reader:
    MAX_BYTES: null
    MAX_DEPTH: null
    MAX_NODES: null
    Text: null
    Items: null
    Table: null
    where: [value]
    plain: [value]
    parse: [text, label]
    read: [path, schema]
    validate: [document, schema]
  kai_sbml.settings:
    M: null
    Value: null
    SCALES: null
    check_positive: []
    check_count: [name, count, least, most]
    value_of: [model, value, needed]
    constant_value: [model, name, value]
    configure: [model, settings=, alpha=, beta=]
  kai_sbml.simulation:
    MAX_CELLS: null
    observed: [model, observe, required=]
    stream: [seed]
    simulate: [model, method=, '*hours=', '*points=', '*runs=', '*seed=', '*species=', '*observe=', '*protocol=', '*workers=']
    default_method: [method, runs, seed]
    summarise: [pieces, watched]
    trajectory: [model, progress, '*method', '*hours', '*points', '*columns', '*judge', '*protocol', '*seed', '*run']
    open_tube: [model, method, protocol, seed, tick]
    follow: [tube, times_h, columns, steps, tick]
    seconds_per_hour: [model, method, hours]
  kai_sbml.units:
    AVOGADRO: null
    MOLAR: null
    Dimension: [time=, volume=, amount=]
    Dimension.describe: [self]
    NUMBER: null
    TIME: null
    VOLUME: null
    AMOUNT: null
    CONCENTRATION: null
    Unit: null
    spell: []
    rate_constant_dimension: [order]
    in_hours: [value, dimension]
    in_si: [value, dimension]
    STANDARD_UNITS: null
  kai_sbml.version: {}
  kai_sbml.workers:
    Progress: null
    PieceFunction: null
    Task: null
    ATTEMPTS: null
    CONNECT_SECONDS: null
    Workers: [jobs=, scheduler=, checkpoint=, progress=]
    Workers.seed: [self, seed]
    Workers.map: [self, function, tasks, label, threads=]
top: [KaiError, KaiNote, Model, Network, Rhythm, Workers, __version__, builtin_models, coherence, compare, diagram, export_model,
  load, mix, phase_response, reproduce, rhythm, save_table, sbml_text, scan, simulate]
commands:
  list: [--help, -h]
  show: [--alpha, --beta, --diagram, --help, --set, -h]
  new: [--copy, --from, --help, -h]
  check: [--help, -h]
  build: [--alpha, --beta, --help, --level, --no-annotations, --output, --protocol, --set, --stochastic, -h, -o]
  export: [--alpha, --beta, --format, --help, --hours, --level, --no-annotations, --output, --protocol, --set, --stochastic,
    -h, -o]
  simulate: [--alpha, --beta, --checkpoint, --help, --hours, --jobs, --json, --method, --observe, --output, --plot, --points,
    --protocol, --runs, --scheduler, --seed, --set, --species, -h, -o]
  mix: [--alpha, --beta, --checkpoint, --help, --hours, --jobs, --json, --method, --observe, --output, --phases, --plot, --scheduler,
    --seed, --set, -h, -o]
  prc: [--alpha, --beta, --checkpoint, --dose, --duration, --help, --jobs, --json, --method, --observe, --output, --phases,
    --plot, --protein, --runs, --scheduler, --seed, --set, -h, -o]
  scan: [--alpha, --beta, --checkpoint, --edges, --help, --hours, --jobs, --json, --max-hours, --method, --min-swing, --observe,
    --output, --plot, --scheduler, --seed, --set, --vary, -h, -o]
  coherence: [--alpha, --beta, --checkpoint, --cycles, --help, --hours, --jobs, --json, --method, --observe, --output, --plot,
    --runs, --scheduler, --seed, --set, -h, -o]
  compare: [--alpha, --beta, --checkpoint, --help, --jobs, --json, --observe, --output, --plot, --points, --scheduler, --set,
    -h, -o]
  reproduce: [--checkpoint, --help, --jobs, --json, --output, --quick, --scheduler, --seed, -h, -o]
json:
  simulate minimal: [amplitude, events, hours, method, model, model_hash, observe, oscillates, p_max, p_mean, p_min, peaks_h,
    period_h, points, runs, seed, settings, verdict, versions]
  simulate minimal --beta 0.05 --runs 2 --seed 1: [amplitude, events, hours, method, model, model_hash, observe, oscillates,
    p_max, p_mean, p_min, period_h, points, runs, runs_oscillating, seed, settings, verdict, versions]
  scan minimal --vary alpha=0.05:1:3: [edges, edges.arrhythmic_at, edges.kind, edges.parameter, edges.rhythmic_at, edges.value,
    hours, max_hours, method, min_swing, model, model_hash, observe, points, points.alpha, points.amplitude, points.hours,
    points.oscillates, points.p_max, points.p_mean, points.p_min, points.period_h, points.verdict, seed, settings, units,
    varied, versions]
  coherence minimal --beta 0.2 --runs 4 --cycles 2 --seed 1: [cycles, extrapolated, hours, intercept, method, model, model_hash,
    n_half, n_half_crossing, n_half_interval, observe, period_h, points, points.mean_period_h, points.n, points.variance,
    points.variance_high, points.variance_low, runs, runs_used, seed, settings, slope, versions]
  coherence minimal --method theory: [approximate, cycles, method, model, model_hash, n_half, observe, period_h, points, points.n,
    points.variance, seed, settings, slope, versions]
  mix minimal --phases 0 4: [amplitude_ratio, hours, method, model, model_hash, observe, period_h, phase_h, phases_h, resynchronises,
    seed, settings, versions]
  prc minimal --protein N_C --dose 10 --phases 2: [dose, duration_h, method, model, model_hash, observe, period_h, points,
    points.left_behind, points.phase_h, points.shift_h, protein, runs, seed, settings, versions]
  compare minimal --points 3: [models, models.method, models.model, models.model_hash, models.points, models.seed, models.settings,
    models.versions, scans, scans.amplitude, scans.model, scans.p_mean, scans.period_h, scans.series, scans.verdict, scans.x,
    summary, summary.alpha_from, summary.alpha_to, summary.amplitude, summary.kaia_double_kaib_from, summary.kaia_double_kaib_to,
    summary.kaia_from, summary.kaia_to, summary.model, summary.period_h, summary.verdict]
  reproduce counts -o out: [claims, claims.claim, claims.independent, claims.method, claims.ours, claims.paper, claims.part,
    claims.tolerance, claims.verdict, cuts, model_hashes, parts, seed, tally, versions]
