"""The historian's saved queries. Counts and spreads come from the columns of `tractors` that are of a whole gearbox."""

from kb.language import joined, msg
from kb.publish.saved_query import Plot, Query

_SAMPLE = msg(
    "These are the tractors in our tables, not a sample of a country's output. The year is the first year of "
    "production."
)
_WHOLE = msg("Whole gearboxes only, with all their ranges and reducers.")
_SPREAD = msg(
    "The spread is the greatest forward ratio over the least or, if the ratios are not known, the highest "
    "speed over the lowest."
)
_DATED = "country is not null and first_year is not null"

HISTORY_QUERIES = {
    "transmissions_by_decade": Query(
        msg("Kinds of transmission by decade"),
        """with reports as (
  select transmission_kind, min(decade) as decade from tractor_tests group by report_url, transmission_kind)
select decade, transmission_kind, count(*) as reports,
  round(100.0 * count(*) / sum(count(*)) over (partition by decade), 1) as share_percent
from reports group by decade, transmission_kind order by decade, reports desc, transmission_kind""",
        note=msg(
            "Shares of Nebraska test reports, not of tractors sold. Each report counts once for each kind of "
            "transmission, in its first year, however many models repeat it. The kinds are inferred from the codes "
            "of the index, which ends in 2022."
        ),
        chart=Plot("stacked", "decade", ("share_percent",), "transmission_kind"),
    ),
    "soviet_and_american": Query(
        msg("Soviet and American gearboxes before 1950"),
        """select name as tractor, country, first_year, running_gear, forward_gears, round(ratio_spread, 2) as spread,
  greatest_speed as greatest_speed_km_h,
  (select round(max(max(bending_1, bending_2))) from iso_stresses s
    where s.tractor = t.id and assembly = 'gearbox' and t.all_gears_listed) as greatest_forward_bending_kgf_cm2
from tractors t
where country in ('USSR', 'USA') and first_year < 1950 and coalesce(forward_gears, ratio_spread) is not null
order by country, ratio_spread desc, name""",
        note=joined(" ", (_SPREAD, _WHOLE, msg("Tooth stress is recomputed by the NATI book's method."), _SAMPLE)),
        chart=Plot("bar", "tractor", ("spread",), "country", "running_gear"),
    ),
    "gears_by_country": Query(
        msg("Number of gears by country and year"),
        f"""select country, first_year, name as tractor, running_gear, forward_gears, reverse_gears
from tractors where forward_gears is not null and {_DATED} order by country, first_year, name""",
        note=joined(" ", (_WHOLE, _SAMPLE)),
        chart=Plot("scatter", "first_year", ("forward_gears",), "country", "tractor"),
    ),
    "spread_by_country": Query(
        msg("Spread of ratios by country and year"),
        f"""select country, first_year, name as tractor, running_gear, forward_gears, round(ratio_spread, 2) as spread,
  least_speed as least_speed_km_h, greatest_speed as greatest_speed_km_h
from tractors where ratio_spread is not null and {_DATED} order by country, first_year, name""",
        note=joined(" ", (_SPREAD, _WHOLE, _SAMPLE)),
        chart=Plot("scatter", "first_year", ("spread",), "country", "tractor"),
    ),
    "stresses_by_country": Query(
        msg("Gearbox stresses by country and year"),
        f"""select country, first_year, t.name as tractor, s.id as pair,
  round(max(s.bending_1, s.bending_2)) as bending_kgf_cm2, round(s.greatest_pressure) as pressure_kgf_cm2
from iso_stresses s join tractors t on t.id = s.tractor
where s.assembly = 'gearbox' and {_DATED} order by country, first_year, s.rowid""",
        note=joined(
            " ",
            (
                msg(
                    "One row for each gearbox pair calculated in the NATI book, recomputed by its method. The "
                    "bending stress is that of the more stressed gear."
                ),
                _SAMPLE,
            ),
        ),
        chart=Plot("scatter", "first_year", ("bending_kgf_cm2",), "country", "tractor"),
    ),
    "gearboxes_by_country": Query(
        msg("Gearboxes of each country, before 1950 and since"),
        f"""select country, iif(first_year < 1950, '< 1950', '≥ 1950') as period,
  count(forward_gears) as gearboxes_counted, min(forward_gears) as fewest_gears,
  round(avg(forward_gears), 1) as mean_forward_gears, max(forward_gears) as most_gears,
  count(ratio_spread) as spreads_known, round(min(ratio_spread), 1) as least_spread,
  round(avg(ratio_spread), 1) as mean_spread, round(max(ratio_spread), 1) as greatest_spread
from tractors where coalesce(forward_gears, ratio_spread) is not null and {_DATED}
group by country, period order by period, country""",
        note=joined(" ", (_WHOLE, _SAMPLE)),
        chart=Plot("bar", "period", ("mean_forward_gears",), "country"),
    ),
}
