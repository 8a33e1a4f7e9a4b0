# The public surface of 0.4.0, commit 64fb1ea. Entries are never taken out.
names:
  kai_sbml:
    KaiError: null
    KaiNote: null
    Model: ['*units', '*column_units=', '*hours_per_unit=', '*molecules_per_unit=', '*file_symbols=', '*name', '*title',
      '*not_mass_action=', '*beyond_reactions=', '*uncountable=', '*remarks=', '*stochastic_remarks=', '*fit=', '*constants',
      '*initial', '*totals', '*volumes', '*changed=', '*restarted=', '*redefined=', '*beta=', '*history=', '*origin=', '*unscaled=',
      '*scales=', '*engine=', '*structure', '*channels', '*pooled=', '*observables', '*varying=', '*drifts=', '*definitions=',
      '*events=', '*extras=', '*boundary=', '*doubling=', '*_known=']
    Network: ['*units', '*column_units=', '*hours_per_unit=', '*molecules_per_unit=', '*file_symbols=', '*name', '*title',
      '*not_mass_action=', '*beyond_reactions=', '*uncountable=', '*remarks=', '*stochastic_remarks=', '*fit=', '*constants',
      '*initial', '*totals', '*volumes', '*changed=', '*restarted=', '*redefined=', '*beta=', '*history=', '*origin=', '*unscaled=',
      '*scales=', '*engine=', '*structure', '*channels', '*pooled=', '*observables', '*varying=', '*drifts=', '*definitions=',
      '*events=', '*extras=', '*boundary=', '*doubling=', '*_known=', '*notes', '*annotations', '*components', '*species',
      '*families', '*observable_names', '*observable_dimensions', '*experiments', '*sums=', '*rule_text', '*creators=',
      '*date=', '*source=', '*fitted_to=']
    Rhythm: [verdict, period_h, minimum, maximum, mean, peaks_h=, settled=, period_low_h=, period_high_h=, damping_per_h=,
      curve=, baseline=, phase_error_h=, r_squared=, reason=, fitted_from_h=, amplitude_bound=, candidate_period_h=, evidence=,
      evidence_needed=, phase_jump_h=, phase_jump_at_h=]
    Workers: [jobs=, scheduler=, checkpoint=, progress=]
    __version__: null
    bifurcate: [model, vary, '*observe=', '*cycles=', '*hours=', '*max_hours=', '*min_swing=', '*engine=', '*workers=']
    builtin_models: []
    coherence: [model, method=, '*runs=', '*cycles=', '*hours=', '*seed=', '*observe=', '*workers=']
    compare: [models, '*points=', '*observe=', '*workers=', '*min_swing=']
    diagram: [model, path=]
    entrain: [model, night, period=, day=, '*max_cycles=', '*observe=', '*workers=', '*engine=', '*on_day=']
    export_model: [model, path, format=, '*stochastic=', '*level=', '*protocol=', '*hours=', '*annotations=', '*swaps=',
      '*settled=']
    fit: [model, data=, match=, free=, '*percent=', '*scale=', '*drift=', '*phase=', '*noise=', '*protocol=', '*conditions=',
      '*evaluate=', '*curve=', '*starts=', '*seed=', '*rules=', '*petab=', '*workers=', '*store=', '*settled=', '*prior=',
      '*steps=', '*tied=', '*search=', '*minutes=', '*trials=']
    in_units: [table, model]
    load: [model, set=, alpha=, beta=, '*time_unit=']
    measure_rhythms: [file, '*period_h=', '*layout=']
    mix: [model, phases_h, method=, '*hours=', '*seed=', '*observe=', '*workers=', '*engine=']
    phase_response: [model, protein=, dose=, method=, '*duration_h=', '*phases=', '*runs=', '*seed=', '*observe=', '*workers=',
      '*engine=', '*pulse=', '*for_whole_tube=']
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
    scorecard: [table, whole=, by_kind=]
    sensitivity: [table, ax=]
    styled: [ax, x, y, title=]
    time_axes: [ax, hours, y=, title=]
    time_course: [table, column=, ax=]
    traces: [measured, found, whole=]
attributes:
  model: [annotations, at_start, before_scaling, behind, beta, beyond_reactions, boundary, changed, channels, clocks, coefficients,
    column_units, components, constants, creators, date, definitions, dilutions, doubling, drifts, engine, evaluated, events,
    experiments, extras, families, file_symbols, fit, fitted_to, follows_time, has_corners, hash, history, hours_per_unit,
    in_celsius, initial, initial_amounts, jumps, jumps_in_time, molecules_per_unit, name, nodes, not_mass_action, notes,
    number_for, observable_dimensions, observable_names, observables, ode_channels, ode_definitions, of_equations, origin,
    pooled, rate_rules, reaction_count, reactions, read_in_mid_run, readout, ready_to_change, ready_to_vary, redefined,
    remarks, restarted, rule_symbols, rule_text, scales, settings, source, species, state, stochastic_remarks, structure,
    sums, timed, title, totals, uncountable, under_way, unit_of, units, unscaled, values, varying, volumes, with_formulas,
    with_halves, with_rule, with_starts, with_values]
  rhythm: [amplitude, amplitude_bound, baseline, candidate_period_h, curve, damping_per_h, evidence, evidence_needed, fitted_from_h,
    maximum, mean, minimum, oscillates, peaks_h, period_h, period_high_h, period_low_h, phase_error_h, phase_h, phase_high_h,
    phase_jump_at_h, phase_jump_h, phase_low_h, r_squared, reason, settled, summary, verdict]
  traces: [summary, taken, to_frame]
  trace: [column, group, name, sample, time_h, values]
  workers: [jobs, map, progress, scheduler, seed]
commands:
  list: [--help, -h]
  show: [--alpha, --beta, --diagram, --help, --json, --set, --time-unit, -h]
  new: [--copy, --from, --help, -h]
  check: [--help, -h]
  build: [--alpha, --beta, --help, --level, --no-annotations, --output, --protocol, --set, --settled, --stochastic, --swaps,
    --time-unit, -h, -o]
  export: [--alpha, --beta, --format, --help, --hours, --level, --no-annotations, --output, --protocol, --set, --settled,
    --stochastic, --swaps, --time-unit, -h, -o]
  simulate: [--alpha, --beta, --checkpoint, --engine, --help, --hours, --jobs, --json, --method, --observe, --output, --plot,
    --points, --protocol, --runs, --scheduler, --seed, --set, --species, --time-unit, --units, -h, -o]
  mix: [--alpha, --beta, --checkpoint, --engine, --help, --hours, --jobs, --json, --method, --observe, --output, --phases,
    --plot, --scheduler, --seed, --set, --time-unit, --units, -h, -o]
  prc: [--alpha, --beta, --checkpoint, --dose, --duration, --engine, --help, --jobs, --json, --method, --observe, --output,
    --phases, --plot, --protein, --pulse, --runs, --scheduler, --seed, --set, --time-unit, --units, -h, -o]
  entrain: [--alpha, --beta, --checkpoint, --day, --engine, --help, --jobs, --json, --max-cycles, --observe, --on-day, --output,
    --period, --plot, --scheduler, --set, --set-at-night, --time-unit, -h, -o]
  scan: [--alpha, --beta, --checkpoint, --edges, --engine, --help, --hours, --jobs, --json, --max-hours, --method, --min-swing,
    --observe, --output, --plot, --scheduler, --seed, --set, --time-unit, --units, --vary, -h, -o]
  coherence: [--alpha, --beta, --checkpoint, --cycles, --help, --hours, --jobs, --json, --method, --observe, --output, --plot,
    --runs, --scheduler, --seed, --set, --time-unit, -h, -o]
  compare: [--against, --alpha, --beta, --checkpoint, --help, --jobs, --json, --observe, --output, --plot, --points, --scheduler,
    --set, --time-unit, -h, -o]
  reproduce: [--checkpoint, --help, --jobs, --json, --output, --quick, --scheduler, --seed, -h, -o]
  bifurcate: [--alpha, --beta, --checkpoint, --engine, --help, --hours, --jobs, --json, --map, --max-hours, --method, --min-swing,
    --no-cycles, --observe, --output, --plot, --scheduler, --set, --time-unit, --units, --vary, -h, -o]
  sensitivity: [--alpha, --beta, --help, --hours, --json, --observe, --output, --plot, --set, --time-unit, -h, -o]
  rhythm: [--block, --by, --data-time-unit, --decimal, --from, --help, --interval, --json, --layout, --output, --period,
    --plot, --sheet, --time, --time-unit, --to, --value, --where, -h, -o]
  fit: [--alpha, --beta, --block, --by, --checkpoint, --data-time-unit, --decimal, --drift, --evaluate, --free, --from,
    --help, --interval, --jobs, --json, --match, --minutes, --noise, --output, --percent, --petab, --phase, --plot, --prior,
    --protocol, --protocol-for, --scale, --scheduler, --search, --seed, --set, --set-for, --settled, --sheet, --starts,
    --steps, --time, --time-unit, --to, --trials, --value, --where, -h, -o]
results:
  compare minimal --against 448a14d/seen.yaml:
    json: [against, constant_guess, constant_guess.distance, constant_guess.experiment, constant_guess.fitted, constant_guess.measured,
      constant_guess.model, constant_guess.observation, constant_guess.predicted, constant_guess.sd, constant_guess.verdict,
      models, models.engine, models.method, models.model, models.model_hash, models.seed, models.settings, models.versions,
      observations, observations.distance, observations.experiment, observations.fitted, observations.measured, observations.model,
      observations.observation, observations.predicted, observations.sd, observations.verdict, sources, tally]
    csv: [model, experiment, observation, measured, sd, predicted, distance, verdict, fitted]
  fit minimal 448a14d/seen.yaml --free k1 --steps 2:
    json: [added, added.at_bound, added.high, added.identifiable, added.low, added.of, added.role, added.value, chi2, converged,
      engine, estimates, failed_trials, global_evaluations, llh, log_prior, method, model, model_hash, noise_is_fitted,
      observations, observations.distance, observations.experiment, observations.fitted, observations.measured, observations.model,
      observations.observation, observations.predicted, observations.sd, observations.verdict, out_of_time, prior, restarts,
      rhythm, seed, settings, source, starts, starts_at_best, trials, unidentifiable, units, versions, written]
    csv: [trace, time, measurement, simulation, residual]
  rhythm data.csv:
    json: [replicates, source, traces, traces.amplitude, traces.amplitude_bound, traces.candidate_period_h, traces.damping_per_h,
      traces.evidence, traces.evidence_needed, traces.mean, traces.name, traces.oscillates, traces.period_h, traces.period_high_h,
      traces.period_low_h, traces.phase_h, traces.phase_high_h, traces.phase_jump_at_h, traces.phase_jump_h, traces.phase_low_h,
      traces.points, traces.r_squared, traces.reason, traces.sample, traces.verdict, versions]
    csv: [name, verdict, oscillates, period_h, period_low_h, period_high_h, amplitude, phase_h, damping_per_h, mean, points,
      phase_low_h, phase_high_h, r_squared, reason, sample, amplitude_bound, candidate_period_h, evidence, evidence_needed,
      phase_jump_h, phase_jump_at_h]
  bifurcate minimal --vary k1=0.5:0.7:
    json: [coexistence, engine, level_unit, logarithmic, lost, method, model, model_hash, observe, points, ranges, searched,
      seed, settings, units, unsure, varied, versions]
    csv: [branch, kind, k1, stable, minimum, maximum, period_h, point]
  entrain minimal --set-at-night k1=0.6*k1:
    json: [by_day, engine, method, model, model_hash, night, observe, points, points.amplitude, points.cycles, points.day_h,
      points.k1, points.locked, points.peak_after_dawn_h, points.period_h, points.ratio, points.turns_per_cycle, seed, settings,
      varied, versions]
    csv: [period_h, day_h, k1, locked, peak_after_dawn_h, amplitude, cycles, ratio, turns_per_cycle]
  mix minimal --phases 0 4:
    json: [amplitude_ratio, engine, hours, level_unit, method, model, model_hash, observe, period_h, phase_h, phase_tolerance_h,
      phases_h, reason, resynchronises, seed, settings, units, versions]
    csv: [time, mixture, sample_0h, sample_4h, average]
  scan minimal --vary k1=0.4:0.6:2:
    json: [edges, engine, hours, level_unit, max_hours, method, min_swing, model, model_hash, observe, points, points.amplitude,
      points.hours, points.k1, points.oscillates, points.p_max, points.p_mean, points.p_min, points.period_h, points.reason,
      points.verdict, seed, settings, units, varied, versions]
    csv: [k1, verdict, oscillates, period_h, amplitude, p_min, p_max, p_mean, hours, reason]
  prc minimal --protein N_C --dose 10 --phases 2:
    json: [dose, duration_h, engine, method, model, model_hash, observe, period_h, phase_tolerance_h, points, points.left_behind,
      points.phase_h, points.reason, points.shift_h, protein, pulse, runs, seed, settings, units, versions]
    csv: [phase_h, shift_h, left_behind, reason]
  sensitivity minimal:
    json: [amplitude, engine, method, model, model_hash, observe, period, period_h, seed, settings, swing, versions]
    csv: [name, value, period, amplitude]
  simulate minimal --observe p --observe R6:
    json: [amplitude, engine, events, hours, level_unit, method, model, model_hash, observe, oscillates, p_max, p_mean,
      p_min, peaks_h, period_h, points, rhythms, runs, seed, settings, units, verdict, versions]
    csv: [time, p, R6, T_total, R_total]
  simulate minimal --protocol 64fb1ea/dose.yaml:
    json: [amplitude, engine, events, hours, judged_from_h, level_unit, method, model, model_hash, observe, oscillates,
      p_max, p_mean, p_min, peaks_h, period_h, points, protocol, runs, seed, settings, units, verdict, versions]
    csv: [time, p, T_total, R_total]
