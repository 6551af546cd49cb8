<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en_US">
<context>
    <name>BaseMapImporter</name>
    <message numerus="yes">
        <source>Found %n feature(s) for the base map.</source>
        <translation>
            <numerusform>Found %n feature for the base map.</numerusform>
            <numerusform>Found %n features for the base map.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n point(s) left out, as a base map has none.</source>
        <translation>
            <numerusform>%n point left out, as a base map has none.</numerusform>
            <numerusform>%n points left out, as a base map has none.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>BatchOptions</name>
    <message numerus="yes">
        <source>%n trial(s) of other shards still missing. The figures are written once all are in %1.</source>
        <translation>
            <numerusform>%n trial of other shards still missing. The figures are written once all are in %1.</numerusform>
            <numerusform>%n trials of other shards still missing. The figures are written once all are in %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Columns</name>
    <message numerus="yes">
        <source>%n row(s) left out. The first: %1</source>
        <translation>
            <numerusform>%n row left out. The first: %1</numerusform>
            <numerusform>%n rows left out. The first: %1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Editor</name>
    <message numerus="yes">
        <source>The move dropped %n measured road distance(s). Undo brings back both.</source>
        <translation>
            <numerusform>The move dropped %n measured road distance. Undo brings back both.</numerusform>
            <numerusform>The move dropped %n measured road distances. Undo brings back both.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ExperimentCharts</name>
    <message numerus="yes">
        <source>Mean of %n repeat(s): %1</source>
        <translation>
            <numerusform>Mean of %n repeat: %1</numerusform>
            <numerusform>Mean of %n repeats: %1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>FeatureTable</name>
    <message numerus="yes">
        <source>%n polygon(s) taken by the centre.</source>
        <translation>
            <numerusform>%n polygon taken by the centre.</numerusform>
            <numerusform>%n polygons taken by the centre.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n line(s) left out. Lines can be imported as a base map.</source>
        <translation>
            <numerusform>%n line left out. Lines can be imported as a base map.</numerusform>
            <numerusform>%n lines left out. Lines can be imported as a base map.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>HeaderFinder</name>
    <message numerus="yes">
        <source>%n row(s) above the table taken as a title.</source>
        <translation>
            <numerusform>%n row above the table taken as a title.</numerusform>
            <numerusform>%n rows above the table taken as a title.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Import</name>
    <message numerus="yes">
        <source>Kept %n parcel(s) whose ends are among the new points.</source>
        <translation>
            <numerusform>Kept %n parcel whose ends are among the new points.</numerusform>
            <numerusform>Kept %n parcels whose ends are among the new points.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Dropped %n parcel(s) with the old points: %1.</source>
        <translation>
            <numerusform>Dropped %n parcel with the old points: %1.</numerusform>
            <numerusform>Dropped %n parcels with the old points: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Dropped the measured values of %n link(s) whose ends are gone or have moved.</source>
        <translation>
            <numerusform>Dropped the measured values of %n link whose ends are gone or have moved.</numerusform>
            <numerusform>Dropped the measured values of %n links whose ends are gone or have moved.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>These replace the scenario&apos;s %n point(s).</source>
        <translation>
            <numerusform>These replace the scenario&apos;s %n point.</numerusform>
            <numerusform>These replace the scenario&apos;s %n points.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Kept %n zone(s).</source>
        <translation>
            <numerusform>Kept %n zone.</numerusform>
            <numerusform>Kept %n zones.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Dropped %n zone(s), since the new points are on another map.</source>
        <translation>
            <numerusform>Dropped %n zone, since the new points are on another map.</numerusform>
            <numerusform>Dropped %n zones, since the new points are on another map.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n due time(s) capped, since a parcel has from 1 min to 48 h. The file may count in another unit than minutes.</source>
        <translation>
            <numerusform>%n due time capped, since a parcel has from 1 min to 48 h. The file may count in another unit than minutes.</numerusform>
            <numerusform>%n due times capped, since a parcel has from 1 min to 48 h. The file may count in another unit than minutes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n parcel(s) left out with the points that were not kept.</source>
        <translation>
            <numerusform>%n parcel left out with the points that were not kept.</numerusform>
            <numerusform>%n parcels left out with the points that were not kept.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n value(s) taken as a code for &quot;no road&quot;, so those legs keep their estimate. The first is %1, in %2.</source>
        <translation>
            <numerusform>%n value taken as a code for &quot;no road&quot;, so those legs keep their estimate. The first is %1, in %2.</numerusform>
            <numerusform>%n values taken as a code for &quot;no road&quot;, so those legs keep their estimate. The first is %1, in %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n road(s) over ten times the straight line. The first is %1, in %2. Check the unit, and empty the cells that mean &quot;no road&quot;.</source>
        <translation>
            <numerusform>%n road over ten times the straight line. The first is %1, in %2. Check the unit, and empty the cells that mean &quot;no road&quot;.</numerusform>
            <numerusform>%n roads over ten times the straight line. The first is %1, in %2. Check the unit, and empty the cells that mean &quot;no road&quot;.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Found %n road distance(s).</source>
        <translation>
            <numerusform>Found %n road distance.</numerusform>
            <numerusform>Found %n road distances.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n road(s) shorter than the straight line. Check the unit and the order of the points.</source>
        <translation>
            <numerusform>%n road shorter than the straight line. Check the unit and the order of the points.</numerusform>
            <numerusform>%n roads shorter than the straight line. Check the unit and the order of the points.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n distance(s) left out with the points that were not kept.</source>
        <translation>
            <numerusform>%n distance left out with the points that were not kept.</numerusform>
            <numerusform>%n distances left out with the points that were not kept.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>For %n of them the way back is not given, and stays an estimate.</source>
        <translation>
            <numerusform>For %n of them the way back is not given, and stays an estimate.</numerusform>
            <numerusform>For %n of them the way back is not given, and stays an estimate.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n count(s). Their mean, %1, becomes a flow of %2.</source>
        <translation>
            <numerusform>%n count. Their mean, %1, becomes a flow of %2.</numerusform>
            <numerusform>%n counts. Their mean, %1, becomes a flow of %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) with the time of an earlier one: averaged, not added up.</source>
        <translation>
            <numerusform>%n row with the time of an earlier one: averaged, not added up.</numerusform>
            <numerusform>%n rows with the time of an earlier one: averaged, not added up.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) without a count, or with a code for none, left out. The first is %1.</source>
        <translation>
            <numerusform>%n row without a count, or with a code for none, left out. The first is %1.</numerusform>
            <numerusform>%n rows without a count, or with a code for none, left out. The first is %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n link(s) fitted.</source>
        <translation>
            <numerusform>%n link fitted.</numerusform>
            <numerusform>%n links fitted.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: %n empty cell(s) taken as dry.</source>
        <translation>
            <numerusform>%1: %n empty cell taken as dry.</numerusform>
            <numerusform>%1: %n empty cells taken as dry.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: %n empty cell(s) taken as not measured, since dry hours have a 0.</source>
        <translation>
            <numerusform>%1: %n empty cell taken as not measured, since dry hours have a 0.</numerusform>
            <numerusform>%1: %n empty cells taken as not measured, since dry hours have a 0.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) with the time of an earlier one: the worst level counts.</source>
        <translation>
            <numerusform>%n row with the time of an earlier one: the worst level counts.</numerusform>
            <numerusform>%n rows with the time of an earlier one: the worst level counts.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Weather from %n observation(s): levels %1 to %2.</source>
        <translation>
            <numerusform>Weather from %n observation: levels %1 to %2.</numerusform>
            <numerusform>Weather from %n observations: levels %1 to %2.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Kml</name>
    <message numerus="yes">
        <source>%n link(s) to other files not followed.</source>
        <translation>
            <numerusform>%n link to another file not followed.</numerusform>
            <numerusform>%n links to other files not followed.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n picture(s) left out.</source>
        <translation>
            <numerusform>%n picture left out.</numerusform>
            <numerusform>%n pictures left out.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Marker</name>
    <message numerus="yes">
        <source>The file answers %n task(s) that the homework does not have.</source>
        <translation>
            <numerusform>The file answers %n task that the homework does not have.</numerusform>
            <numerusform>The file answers %n tasks that the homework does not have.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Narrator</name>
    <message numerus="yes">
        <source>%n chromosome(s) must go: near copies of the leaders, and the costliest.</source>
        <translation>
            <numerusform>%n chromosome must go: near copies of the leaders, and the costliest.</numerusform>
            <numerusform>%n chromosomes must go: near copies of the leaders, and the costliest.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n random chromosome(s) dropped</source>
        <translation>
            <numerusform>%n random chromosome dropped</numerusform>
            <numerusform>%n random chromosomes dropped</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Drones take %n leg(s), and every departure stays (Fig. 4). The cost falls to %1.</source>
        <translation>
            <numerusform>Drones take %n leg, and every departure stays (Fig. 4). The cost falls to %1.</numerusform>
            <numerusform>Drones take %n legs, and every departure stays (Fig. 4). The cost falls to %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Overpass</name>
    <message numerus="yes">
        <source>%n element(s) left out for lack of coordinates. End the query with &quot;out center&quot; or &quot;out geom&quot;.</source>
        <translation>
            <numerusform>%n element left out for lack of coordinates. End the query with &quot;out center&quot; or &quot;out geom&quot;.</numerusform>
            <numerusform>%n elements left out for lack of coordinates. End the query with &quot;out center&quot; or &quot;out geom&quot;.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n element(s) left out that are only part of another, such as an entrance.</source>
        <translation>
            <numerusform>%n element left out that is only part of another, such as an entrance.</numerusform>
            <numerusform>%n elements left out that are only part of another, such as an entrance.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ParcelImporter</name>
    <message numerus="yes">
        <source>For %n of them, an end has no point nearby.</source>
        <translation>
            <numerusform>For %n of them, an end has no point nearby.</numerusform>
            <numerusform>For %n of them, an end has no point nearby.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>For %n of them, the weight is missing and counts as 1 kg.</source>
        <translation>
            <numerusform>For %n of them, the weight is missing and counts as 1 kg.</numerusform>
            <numerusform>For %n of them, the weight is missing and counts as 1 kg.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Found %n parcel(s).</source>
        <translation>
            <numerusform>Found %n parcel.</numerusform>
            <numerusform>Found %n parcels.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>These replace the scenario&apos;s %n parcel(s).</source>
        <translation>
            <numerusform>These replace the scenario&apos;s %n parcel.</numerusform>
            <numerusform>These replace the scenario&apos;s %n parcels.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>For %n of them, the scenario already has a parcel with the same ends, times and weight.</source>
        <translation>
            <numerusform>For %n of them, the scenario already has a parcel with the same ends, times and weight.</numerusform>
            <numerusform>For %n of them, the scenario already has a parcel with the same ends, times and weight.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>PointColumns</name>
    <message numerus="yes">
        <source>%n row(s) left out, which location_type or parent_station marks as part of a station.</source>
        <translation>
            <numerusform>%n row left out, which location_type or parent_station marks as part of a station.</numerusform>
            <numerusform>%n rows left out, which location_type or parent_station marks as part of a station.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>PointImporter</name>
    <message numerus="yes">
        <source>Found %n point(s).</source>
        <translation>
            <numerusform>Found %n point.</numerusform>
            <numerusform>Found %n points.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Shapefile</name>
    <message numerus="yes">
        <source>%n text(s) with letters that are not valid %1. Check the encoding.</source>
        <translation>
            <numerusform>%n text with letters that are not valid %1. Check the encoding.</numerusform>
            <numerusform>%n texts with letters that are not valid %1. Check the encoding.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message numerus="yes">
        <source>%n city(s) of %1 points</source>
        <translation>
            <numerusform>%n city of %1 points</numerusform>
            <numerusform>%n cities of %1 points</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n scenario(s)</source>
        <translation>
            <numerusform>%n scenario</numerusform>
            <numerusform>%n scenarios</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n parcel(s) in all</source>
        <translation>
            <numerusform>%n parcel in all</numerusform>
            <numerusform>%n parcels in all</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n seed(s) each</source>
        <translation>
            <numerusform>%n seed each</numerusform>
            <numerusform>%n seeds each</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n evaluation(s) a run</source>
        <translation>
            <numerusform>%n evaluation a run</numerusform>
            <numerusform>%n evaluations a run</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 beats %2: it ends better on %3 of %n parcel(s), and worse on %4 (%5).</source>
        <translation>
            <numerusform>%1 beats %2: it ends better on %3 of %n parcel, and worse on %4 (%5).</numerusform>
            <numerusform>%1 beats %2: it ends better on %3 of %n parcels, and worse on %4 (%5).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 beats %2 only on speed: it nears the optimum sooner on %3 of %n parcel(s), and later on %4 (%5).</source>
        <translation>
            <numerusform>%1 beats %2 only on speed: it nears the optimum sooner on %3 of %n parcel, and later on %4 (%5).</numerusform>
            <numerusform>%1 beats %2 only on speed: it nears the optimum sooner on %3 of %n parcels, and later on %4 (%5).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 and %2 do not clearly differ: the first ends better on %3 of %n parcel(s), and worse on %4 (%5).</source>
        <translation>
            <numerusform>%1 and %2 do not clearly differ: the first ends better on %3 of %n parcel, and worse on %4 (%5).</numerusform>
            <numerusform>%1 and %2 do not clearly differ: the first ends better on %3 of %n parcels, and worse on %4 (%5).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n parcel(s) left out: no route is on time, or the best one costs nothing.</source>
        <translation>
            <numerusform>%n parcel left out: no route is on time, or the best one costs nothing.</numerusform>
            <numerusform>%n parcels left out: no route is on time, or the best one costs nothing.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>With only %n parcel(s), no difference can be told from luck, so all share a place. That takes at least %1.</source>
        <translation>
            <numerusform>With only %n parcel, no difference can be told from luck, so all share a place. That takes at least %1.</numerusform>
            <numerusform>With only %n parcels, no difference can be told from luck, so all share a place. That takes at least %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Failed: of %n run(s), those with no route on time. To: the expected evaluations until a run is that near the optimum.</source>
        <translation>
            <numerusform>Failed: of %n run, those with no route on time. To: the expected evaluations until a run is that near the optimum.</numerusform>
            <numerusform>Failed: of %n runs, those with no route on time. To: the expected evaluations until a run is that near the optimum.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Found %1 km of streets, with %n junction(s).</source>
        <translation>
            <numerusform>Found %1 km of streets, with %n junction.</numerusform>
            <numerusform>Found %1 km of streets, with %n junctions.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Cut %n road(s) at nodes that the file lacks.</source>
        <translation>
            <numerusform>Cut %n road at nodes that the file lacks.</numerusform>
            <numerusform>Cut %n roads at nodes that the file lacks.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The file has %n private or closed road(s), which vehicles do not use.</source>
        <translation>
            <numerusform>The file has %n private or closed road, which vehicles do not use.</numerusform>
            <numerusform>The file has %n private or closed roads, which vehicles do not use.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Found %n point(s).</source>
        <translation>
            <numerusform>Found %n point.</numerusform>
            <numerusform>Found %n points.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out %n place(s) whose outline is not in the file.</source>
        <translation>
            <numerusform>Left out %n place whose outline is not in the file.</numerusform>
            <numerusform>Left out %n places whose outline is not in the file.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The road distance of %n link(s) is given, and comes before the streets&apos;.</source>
        <translation>
            <numerusform>The road distance of %n link is given, and comes before the streets&apos;.</numerusform>
            <numerusform>The road distance of %n links is given, and comes before the streets&apos;.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>TrialFolder</name>
    <message numerus="yes">
        <source>%1 is from Relay Lab %2. This release ran %n of its trial(s) again, and got the same results.</source>
        <translation>
            <numerusform>%1 is from Relay Lab %2. This release ran %n of its trials again, and got the same result.</numerusform>
            <numerusform>%1 is from Relay Lab %2. This release ran %n of its trials again, and got the same results.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>WeatherMeasure</name>
    <message numerus="yes">
        <source>%1: %n value(s) taken as a code for &quot;not measured&quot;. The first is %2, in %3.</source>
        <translation>
            <numerusform>%1: %n value taken as a code for &quot;not measured&quot;. The first is %2, in %3.</numerusform>
            <numerusform>%1: %n values taken as a code for &quot;not measured&quot;. The first is %2, in %3.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: %n value(s) with a flag, which is ignored. A trace or a calm counts as 0. The first is %2, in %3.</source>
        <translation>
            <numerusform>%1: %n value with a flag, which is ignored. A trace or a calm counts as 0. The first is %2, in %3.</numerusform>
            <numerusform>%1: %n values with a flag, which is ignored. A trace or a calm counts as 0. The first is %2, in %3.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message numerus="yes">
        <source>%1 min × %2, over %n slot(s)</source>
        <translation>
            <numerusform>%1 min × %2, over %n slot</numerusform>
            <numerusform>%1 min × %2, over %n slots</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Pasted %n value(s) into %1.</source>
        <translation>
            <numerusform>Pasted %n value into %1.</numerusform>
            <numerusform>Pasted %n values into %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Replace %n file(s) in this folder?</source>
        <translation>
            <numerusform>Replace %n file in this folder?</numerusform>
            <numerusform>Replace %n files in this folder?</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>relaylab::ui::ExperimentWindow</name>
    <message numerus="yes">
        <source>%1 of %2 trials, each with %n parcel(s).</source>
        <translation>
            <numerusform>%1 of %2 trials, each with %n parcel.</numerusform>
            <numerusform>%1 of %2 trials, each with %n parcels.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>relaylab::ui::FileCommands</name>
    <message numerus="yes">
        <source>There are %n more.</source>
        <translation>
            <numerusform>There is %n more.</numerusform>
            <numerusform>There are %n more.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>relaylab::ui::ParametersPanel</name>
    <message numerus="yes">
        <source>Custom: %n change(s)</source>
        <translation>
            <numerusform>Custom: %n change</numerusform>
            <numerusform>Custom: %n changes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Our copy, with %n change(s)</source>
        <translation>
            <numerusform>Our copy, with %n change</numerusform>
            <numerusform>Our copy, with %n changes</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>relaylab::ui::PropertiesPanel</name>
    <message numerus="yes">
        <source>%n thing(s) selected</source>
        <translation>
            <numerusform>%n thing selected</numerusform>
            <numerusform>%n things selected</numerusform>
        </translation>
    </message>
</context>
</TS>
