# The public surface of 0.2.0, commit 448a14d. Entries are never taken out.
names:
  kai_sbml:
    KaiError: null
    KaiNote: null
    Model: ['*units', '*column_units=', '*hours_per_unit=', '*molecules_per_unit=', '*file_symbols=', '*name', '*title',
      '*not_mass_action=', '*beyond_reactions=', '*uncountable=', '*remarks=', '*stochastic_remarks=', '*constants', '*initial',
      '*totals', '*volumes', '*changed=', '*restarted=', '*engine=', '*structure', '*channels', '*pooled=', '*observables',
      '*varying=', '*drifts=', '*definitions=', '*events=', '*extras=', '*boundary=', '*_known=']
    Network: ['*units', '*column_units=', '*hours_per_unit=', '*molecules_per_unit=', '*file_symbols=', '*name', '*title',
      '*not_mass_action=', '*beyond_reactions=', '*uncountable=', '*remarks=', '*stochastic_remarks=', '*constants', '*initial',
      '*totals', '*volumes', '*changed=', '*restarted=', '*engine=', '*structure', '*channels', '*pooled=', '*observables',
      '*varying=', '*drifts=', '*definitions=', '*events=', '*extras=', '*boundary=', '*_known=', '*notes', '*annotations',
      '*components', '*species', '*families', '*observable_names', '*observable_dimensions', '*experiments', '*rule_text',
      '*source=', '*fitted_to=']
    Rhythm: [verdict, period_h, minimum, maximum, mean, peaks_h=, settled=, period_low_h=, period_high_h=, damping_per_h=,
      curve=, baseline=, phase_error_h=, r_squared=, reason=, fitted_from_h=]
    Workers: [jobs=, scheduler=, checkpoint=, progress=]
    __version__: null
    bifurcate: [model, vary, '*observe=', '*cycles=', '*hours=', '*max_hours=', '*min_swing=', '*engine=', '*workers=']
    builtin_models: []
    coherence: [model, method=, '*runs=', '*cycles=', '*hours=', '*seed=', '*observe=', '*workers=']
    compare: [models, '*points=', '*observe=', '*workers=']
    diagram: [model, path=]
    entrain: [model, night, period=, day=, '*max_cycles=', '*observe=', '*workers=', '*engine=']
    export_model: [model, path, format=, '*stochastic=', '*level=', '*protocol=', '*hours=', '*annotations=', '*swaps=']
    fit: [model, data=, match=, free=, '*percent=', '*scale=', '*drift=', '*phase=', '*noise=', '*protocol=', '*conditions=',
      '*evaluate=', '*curve=', '*starts=', '*seed=', '*rules=', '*petab=', '*workers=', '*store=', '*settled=', '*prior=',
      '*steps=', '*tied=']
    in_units: [table, model]
    load: [model, set=, alpha=, beta=, '*time_unit=']
    measure_rhythms: [file, '*period_h=', '*layout=']
    mix: [model, phases_h, method=, '*hours=', '*seed=', '*observe=', '*workers=', '*engine=']
    phase_response: [model, protein=, dose=, method=, '*duration_h=', '*phases=', '*runs=', '*seed=', '*observe=', '*workers=',
      '*engine=']
    read_traces: [path, '*sheet=', '*block=', '*time=', '*value=', '*by=', '*where=', '*from_h=', '*to_h=', '*time_unit=',
      '*decimal=', '*interval_h=']
    reproduce: [figures=, folder=, '*quick=', '*seed=', '*workers=']
    rhythm: [time_h, level, noisy=, min_swing=, '*measured=', '*period_h=']
    save_table: [table, path]
    sbml_text: [model, stochastic=, level=, swaps=]
    scan: [model, vary, method=, '*hours=', '*max_hours=', '*min_swing=', '*edges=', '*seed=', '*observe=', '*workers=',
      '*engine=']
    score: [models, against, '*workers=']
    sensitivity: [model, '*observe=', '*hours=']
    simulate: [model, method=, '*hours=', '*points=', '*runs=', '*seed=', '*species=', '*observe=', '*protocol=', '*workers=',
      '*engine=']
  kai_sbml.plots:
    COLOURS: null
    IMAGE_TYPES: null
    LABELS: null
    MAX_RUNS_DRAWN: null
    NO_RHYTHM: null
    UNDECIDED: null
    bifurcation: [table, ax=, over=, key=]
    check_image_name: [path]
    coherence: [table, theory=, ax=, number=, label=]
    colour: [number]
    comparison: [scans, courses, whole=]
    entrainment: [table, ax=]
    figure: [width=, height=]
    fit: [table, whole=]
    heat_map: [table, quantity=, ax=]
    legend: [ax]
    literal: [text]
    log_axis: [axis]
    mixing: [table, ax=]
    phase_response: [table, ax=]
    save: [drawing, path]
    scan: [table, axes=]
    scorecard: [table, whole=]
    sensitivity: [table, ax=]
    styled: [ax, x, y, title=]
    time_axes: [ax, hours, y=, title=]
    time_course: [table, column=, ax=]
    traces: [measured, found, whole=]
attributes:
  model: [annotations, beyond_reactions, boundary, changed, channels, clocks, coefficients, column_units, components,
    constants, definitions, drifts, engine, evaluated, events, experiments, extras, families, file_symbols, fitted_to,
    follows_time, has_corners, hash, hours_per_unit, initial, initial_amounts, jumps, molecules_per_unit, name, not_mass_action,
    notes, observable_dimensions, observable_names, observables, ode_channels, ode_definitions, pooled, reaction_count,
    reactions, readout, ready_to_change, remarks, restarted, rule_text, settings, source, species, state, stochastic_remarks,
    structure, timed, title, totals, uncountable, under_way, unit_of, units, values, varying, volumes, with_formulas,
    with_halves, with_starts, with_values]
  rhythm: [amplitude, baseline, curve, damping_per_h, fitted_from_h, maximum, mean, minimum, oscillates, peaks_h, period_h,
    period_high_h, period_low_h, phase_error_h, phase_h, phase_high_h, phase_low_h, r_squared, reason, settled, summary,
    verdict]
  traces: [summary, taken, to_frame]
  trace: [column, group, name, sample, time_h, values]
  workers: [jobs, map, progress, scheduler, seed]
commands:
  list: [--help, -h]
  show: [--alpha, --beta, --diagram, --help, --set, --time-unit, -h]
  new: [--copy, --from, --help, -h]
  check: [--help, -h]
  build: [--alpha, --beta, --help, --level, --no-annotations, --output, --protocol, --set, --stochastic, --swaps, --time-unit,
    -h, -o]
  export: [--alpha, --beta, --format, --help, --hours, --level, --no-annotations, --output, --protocol, --set, --stochastic,
    --swaps, --time-unit, -h, -o]
  simulate: [--alpha, --beta, --checkpoint, --engine, --help, --hours, --jobs, --json, --method, --observe, --output,
    --plot, --points, --protocol, --runs, --scheduler, --seed, --set, --species, --time-unit, --units, -h, -o]
  mix: [--alpha, --beta, --checkpoint, --engine, --help, --hours, --jobs, --json, --method, --observe, --output, --phases,
    --plot, --scheduler, --seed, --set, --time-unit, --units, -h, -o]
  prc: [--alpha, --beta, --checkpoint, --dose, --duration, --engine, --help, --jobs, --json, --method, --observe, --output,
    --phases, --plot, --protein, --runs, --scheduler, --seed, --set, --time-unit, --units, -h, -o]
  entrain: [--alpha, --beta, --checkpoint, --day, --engine, --help, --jobs, --json, --max-cycles, --observe, --output,
    --period, --plot, --scheduler, --set, --set-at-night, --time-unit, -h, -o]
  scan: [--alpha, --beta, --checkpoint, --edges, --engine, --help, --hours, --jobs, --json, --max-hours, --method, --min-swing,
    --observe, --output, --plot, --scheduler, --seed, --set, --time-unit, --units, --vary, -h, -o]
  coherence: [--alpha, --beta, --checkpoint, --cycles, --help, --hours, --jobs, --json, --method, --observe, --output,
    --plot, --runs, --scheduler, --seed, --set, --time-unit, -h, -o]
  compare: [--against, --alpha, --beta, --checkpoint, --help, --jobs, --json, --observe, --output, --plot, --points, --scheduler,
    --set, --time-unit, -h, -o]
  reproduce: [--checkpoint, --help, --jobs, --json, --output, --quick, --scheduler, --seed, -h, -o]
  bifurcate: [--alpha, --beta, --checkpoint, --engine, --help, --hours, --jobs, --json, --map, --max-hours, --method,
    --min-swing, --no-cycles, --observe, --output, --plot, --scheduler, --set, --time-unit, --units, --vary, -h, -o]
  sensitivity: [--alpha, --beta, --help, --hours, --json, --observe, --output, --plot, --set, --time-unit, -h, -o]
  rhythm: [--block, --by, --data-time-unit, --decimal, --from, --help, --interval, --json, --layout, --output, --period,
    --plot, --sheet, --time, --time-unit, --to, --value, --where, -h, -o]
  fit: [--alpha, --beta, --block, --by, --checkpoint, --data-time-unit, --decimal, --drift, --evaluate, --free, --from,
    --help, --interval, --jobs, --json, --match, --noise, --output, --percent, --petab, --phase, --plot, --prior, --protocol,
    --protocol-for, --scale, --scheduler, --seed, --set, --set-for, --settled, --sheet, --starts, --steps, --time, --time-unit,
    --to, --value, --where, -h, -o]
results:
  compare minimal --against 448a14d/seen.yaml:
    json: [against, models, models.engine, models.method, models.model, models.model_hash, models.seed, models.settings,
      models.versions, observations, observations.distance, observations.experiment, observations.fitted, observations.measured,
      observations.model, observations.observation, observations.predicted, observations.sd, observations.verdict, sources,
      tally]
    csv: [model, experiment, observation, measured, sd, predicted, distance, verdict, fitted]
  fit minimal 448a14d/seen.yaml --free k1 --steps 2:
    json: [added, added.at_bound, added.high, added.identifiable, added.low, added.of, added.role, added.value, chi2,
      converged, engine, estimates, llh, log_prior, method, model, model_hash, noise_is_fitted, observations, observations.distance,
      observations.experiment, observations.fitted, observations.measured, observations.model, observations.observation,
      observations.predicted, observations.sd, observations.verdict, prior, rhythm, seed, settings, source, starts, starts_at_best,
      unidentifiable, units, versions, written]
    csv: [trace, time, measurement, simulation, residual]
  rhythm data.csv:
    json: [replicates, source, traces, traces.amplitude, traces.damping_per_h, traces.mean, traces.name, traces.oscillates,
      traces.period_h, traces.period_high_h, traces.period_low_h, traces.phase_h, traces.phase_high_h, traces.phase_low_h,
      traces.points, traces.r_squared, traces.reason, traces.sample, traces.verdict, versions]
    csv: [name, verdict, oscillates, period_h, period_low_h, period_high_h, amplitude, phase_h, damping_per_h, mean, points,
      phase_low_h, phase_high_h, r_squared, reason, sample]
  bifurcate minimal --vary k1=0.5:0.7:
    json: [coexistence, engine, level_unit, logarithmic, lost, method, model, model_hash, observe, points, ranges, seed,
      settings, units, unsure, varied, versions]
    csv: [branch, kind, k1, stable, minimum, maximum, period_h, point]
  entrain minimal --set-at-night k1=0.6*k1:
    json: [by_day, engine, method, model, model_hash, night, observe, points, points.amplitude, points.cycles, points.day_h,
      points.k1, points.locked, points.peak_after_dawn_h, points.period_h, points.ratio, points.turns_per_cycle, seed,
      settings, varied, versions]
    csv: [period_h, day_h, k1, locked, peak_after_dawn_h, amplitude, cycles, ratio, turns_per_cycle]
  mix minimal --phases 0 4:
    json: [amplitude_ratio, engine, hours, level_unit, method, model, model_hash, observe, period_h, phase_h, phase_tolerance_h,
      phases_h, resynchronises, seed, settings, units, versions]
    csv: [time, mixture, sample_0h, sample_4h, average]
