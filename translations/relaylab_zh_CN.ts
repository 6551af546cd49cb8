<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Archive</name>
    <message>
        <source>%1 cannot be unpacked. The zip file is damaged, or has a password.</source>
        <translation>无法解压 %1。zip 文件已损坏，或设有密码。</translation>
    </message>
    <message>
        <source>the zip file or workbook is damaged: it cannot be unpacked. It may be cut off.</source>
        <translation>zip 文件或工作簿已损坏，无法解压。文件可能不完整。</translation>
    </message>
    <message>
        <source>%1 is too large unpacked. The limit is %2 MB for each part.</source>
        <translation>%1 解压后过大。每个部分的上限为 %2 MB。</translation>
    </message>
    <message>
        <source>the zip file or workbook is damaged, in %1.</source>
        <translation>zip 文件或工作簿已损坏，位置在 %1。</translation>
    </message>
</context>
<context>
    <name>BaseMapImporter</name>
    <message>
        <source>a base map needs lines or polygons, with at most %1 corners. This file has %2.</source>
        <translation>底图需要线或多边形，最多 %1 个顶点。此文件有 %2 个。</translation>
    </message>
    <message numerus="yes">
        <source>Found %n feature(s) for the base map.</source>
        <translation>
            <numerusform>找到 %n 个底图要素。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n point(s) left out, as a base map has none.</source>
        <translation>
            <numerusform>底图不含点，已略去 %n 个点。</numerusform>
        </translation>
    </message>
    <message>
        <source>The map lies %1 km from the points.</source>
        <translation>底图距中转点 %1 公里。</translation>
    </message>
    <message>
        <source>The map has no credit. Most licences ask for one.</source>
        <translation>底图没有署名。多数许可证要求署名。</translation>
    </message>
    <message>
        <source>the scenario&apos;s points have no longitude and latitude, so a map cannot be laid under them.</source>
        <translation>场景的中转点没有经纬度，无法铺设底图。</translation>
    </message>
    <message>
        <source>a planar map cannot be laid under points that have longitude and latitude. Save it in WGS 84, UTM or Web Mercator.</source>
        <translation>平面地图不能铺在带经纬度的点之下。请将其另存为 WGS 84、UTM 或 Web 墨卡托。</translation>
    </message>
    <message>
        <source>the map&apos;s unit is not known. Choose the scale: 0.001 for metres, or 0.0003048 for feet.</source>
        <translation>地图的单位未知。请选择比例：米为 0.001，英尺为 0.0003048。</translation>
    </message>
    <message>
        <source>The map is taken to be on the same grid as the points.</source>
        <translation>假定地图与各点使用同一坐标网格。</translation>
    </message>
</context>
<context>
    <name>BatchOptions</name>
    <message>
        <source>The folder for the results. An interrupted run resumes from it</source>
        <translation>存放结果的文件夹。中断的运行会从中继续</translation>
    </message>
    <message>
        <source>Run only part I of N, counted from 1</source>
        <translation>只运行 N 份中的第 I 份，从 1 算起</translation>
    </message>
    <message>
        <source>--shard is &quot;%1&quot;: it must be I/N, with I from 1 to N.</source>
        <translation>--shard 为“%1”：必须是 I/N，且 I 在 1 到 N 之间。</translation>
    </message>
    <message>
        <source>%1 of %2 trials are already there.</source>
        <translation>%2 次试验中已有 %1 次。</translation>
    </message>
    <message>
        <source>%1 of %2 trials, about %3 s left</source>
        <translation>已完成 %1 / %2 次试验，约剩 %3 秒</translation>
    </message>
    <message numerus="yes">
        <source>%n trial(s) of other shards still missing. The figures are written once all are in %1.</source>
        <translation>
            <numerusform>还缺其他分片的 %n 次试验。全部汇集到 %1 后才会写出图表数据。</numerusform>
        </translation>
    </message>
    <message>
        <source>The tables are in %1.</source>
        <translation>表格位于 %1。</translation>
    </message>
</context>
<context>
    <name>ChartBuilder</name>
    <message>
        <source>Evaluations</source>
        <translation>评价次数</translation>
    </message>
    <message>
        <source>Generation</source>
        <translation>代数</translation>
    </message>
    <message>
        <source>mean ± spread</source>
        <translation>均值 ± 标准差</translation>
    </message>
    <message>
        <source>Above optimum (%)</source>
        <translation>高于最优解（%）</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>generation&apos;s best</source>
        <translation>本代最优</translation>
    </message>
    <message>
        <source>best so far</source>
        <translation>迄今最优</translation>
    </message>
    <message>
        <source>optimum</source>
        <translation>最优解</translation>
    </message>
    <message>
        <source>%1 (late)</source>
        <translation>%1（超时）</translation>
    </message>
    <message>
        <source>Fitness</source>
        <translation>适应度</translation>
    </message>
    <message>
        <source>Share (%)</source>
        <translation>比例（%）</translation>
    </message>
    <message>
        <source>valid</source>
        <translation>有效</translation>
    </message>
    <message>
        <source>legs not shared</source>
        <translation>不同的路段</translation>
    </message>
    <message>
        <source>Success (%)</source>
        <translation>成功率（%）</translation>
    </message>
    <message>
        <source>seed %1</source>
        <translation>种子 %1</translation>
    </message>
    <message>
        <source>pinned</source>
        <translation>已固定</translation>
    </message>
    <message>
        <source>median of %1</source>
        <translation>%1 次的中位数</translation>
    </message>
    <message>
        <source>Predict first.</source>
        <translation>请先预测。</translation>
    </message>
    <message>
        <source>No route is on time, so there is no optimum to measure from.</source>
        <translation>没有准时的路径，因此没有可比较的最优解。</translation>
    </message>
    <message>
        <source>No chromosome has been valid so far.</source>
        <translation>至今还没有有效的染色体。</translation>
    </message>
    <message>
        <source>earlier scenario</source>
        <translation>修改前的场景</translation>
    </message>
    <message>
        <source>parcel %1</source>
        <translation>包裹 %1</translation>
    </message>
    <message>
        <source>Gaps below 0.1 % are drawn at 0.1 %.</source>
        <translation>小于 0.1 % 的差距画在 0.1 % 处。</translation>
    </message>
    <message>
        <source>seed %1 alone</source>
        <translation>仅种子 %1</translation>
    </message>
    <message>
        <source>Bands run from the 10th to the 90th percentile of the seeds.</source>
        <translation>色带为各种子的第 10 至第 90 百分位。</translation>
    </message>
    <message>
        <source>%1, median of %2</source>
        <translation>%1，%2 次的中位数</translation>
    </message>
    <message>
        <source>Only a GA has this. Choose the cost or the gap.</source>
        <translation>只有遗传算法才有这一项。请选择成本或差距。</translation>
    </message>
    <message>
        <source>%1, pinned</source>
        <translation>%1（已固定）</translation>
    </message>
    <message>
        <source>lower bound</source>
        <translation>下界</translation>
    </message>
</context>
<context>
    <name>CodePageGuess</name>
    <message>
        <source>row %1 is not UTF-8, and its encoding is not clear. Choose one, such as %2.</source>
        <translation>第 %1 行不是 UTF-8，且无法确定其编码。请选择一种，例如 %2。</translation>
    </message>
</context>
<context>
    <name>Columns</name>
    <message>
        <source>&quot;%1&quot; is not a role of a column here. The roles are: %2.</source>
        <translation>“%1”不是这里可用的列角色。可用的有：%2。</translation>
    </message>
    <message>
        <source>there is no column &quot;%1&quot;. The columns are: %2.</source>
        <translation>没有“%1”这一列。现有的列：%2。</translation>
    </message>
    <message>
        <source>the table has a header, but no rows.</source>
        <translation>表格只有表头，没有数据行。</translation>
    </message>
    <message>
        <source>Columns: %1.</source>
        <translation>列：%1。</translation>
    </message>
    <message>
        <source>feature %1</source>
        <translation>第 %1 个要素</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>%1 has %2 cells, and the header %3. A cell that holds the separator needs quotation marks.</source>
        <translation>%1有 %2 个单元格，而表头有 %3 个。含分隔符的单元格需要加引号。</translation>
    </message>
    <message>
        <source>no row could be read. The first: %1</source>
        <translation>没有一行能读取。第一处：%1</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) left out. The first: %1</source>
        <translation>
            <numerusform>跳过了 %n 行。第一处：%1</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2 is &quot;%3&quot;: %4.</source>
        <translation>%1：%2 为“%3”：%4。</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; may have a decimal mark or a thousands mark. Choose the decimal mark.</source>
        <translation>%1：“%2”中的符号可能是小数点，也可能是千位分隔符。请选择小数点符号。</translation>
    </message>
    <message>
        <source>it must be %1</source>
        <translation>必须是%1</translation>
    </message>
    <message>
        <source>it must be a latitude, from -90 to 90 degrees</source>
        <translation>必须是纬度，范围为 -90 到 90 度</translation>
    </message>
    <message>
        <source>it must be a longitude, from -180 to 180 degrees</source>
        <translation>必须是经度，范围为 -180 到 180 度</translation>
    </message>
    <message>
        <source>dates such as %1 may have the day or the month first. Choose the order.</source>
        <translation>像 %1 这样的日期可能日在前，也可能月在前。请选择顺序。</translation>
    </message>
    <message>
        <source>it must be a time such as 08:30, 8:30 AM or 2024-05-01 08:30</source>
        <translation>必须是时刻，如 08:30、8:30 AM 或 2024-05-01 08:30</translation>
    </message>
    <message>
        <source>the column &quot;%1&quot; names no unit. Choose one of: %2.</source>
        <translation>“%1”列没有注明单位。请从中选择：%2。</translation>
    </message>
    <message>
        <source>Unit of %1: %2.</source>
        <translation>%1 的单位：%2。</translation>
    </message>
    <message>
        <source>several points have this name, so use an id</source>
        <translation>多个中转点使用这个名称，请改用编号</translation>
    </message>
    <message>
        <source>no point has this id or name</source>
        <translation>没有中转点使用这个编号或名称</translation>
    </message>
    <message>
        <source>no columns were found for %1. Choose them, or give them such headings. The headings are: %2.</source>
        <translation>没有找到%1所在的列。请选择这些列，或给它们加上相应的标题。现有标题：%2。</translation>
    </message>
    <message>
        <source>no columns were found for %1. Choose them, or give them such headings. The first row is: %2.</source>
        <translation>没有找到%1所在的列。请选择这些列，或给它们加上相应的标题。第一行是：%2。</translation>
    </message>
    <message>
        <source>Columns not used: %1.</source>
        <translation>未使用的列：%1。</translation>
    </message>
    <message>
        <source>No column was found for: %1.</source>
        <translation>没有找到对应列的项目：%1。</translation>
    </message>
    <message>
        <source>%1 looks like the header of another table. Put that table into a file of its own.</source>
        <translation>%1像是另一张表的表头。请把那张表单独存为一个文件。</translation>
    </message>
    <message>
        <source>%1 Of the first %2 rows, %3 cannot be read.</source>
        <translation>%1前 %2 行中有 %3 行无法读取。</translation>
    </message>
    <message>
        <source>a spreadsheet has put thousands marks into the coordinate, so its decimal mark is lost. Export the coordinates again, as text</source>
        <translation>电子表格在坐标中加入了千位分隔符，小数点已丢失。请把坐标作为文本重新导出</translation>
    </message>
    <message>
        <source>In &quot;%1&quot;, a time such as 0830 is read as 08:30.</source>
        <translation>在“%1”中，0830 这样的时间按 08:30 读取。</translation>
    </message>
    <message>
        <source>Unit of %1: as each cell says.</source>
        <translation>%1 的单位：以各单元格所写为准。</translation>
    </message>
    <message>
        <source>Unit of %1: %2, assumed.</source>
        <translation>%1 的单位：假定为 %2。</translation>
    </message>
    <message>
        <source>%1: %2 is &quot;%3&quot;: O is west in Spanish and French, and east in German. Write W or E instead, or name the side in the heading, as in &quot;Longitude W&quot;.</source>
        <translation>%1：%2 为“%3”：O 在西班牙语和法语中表示西，在德语中表示东。请改写为 W 或 E，或在列标题中注明方位，如“Longitude W”。</translation>
    </message>
    <message>
        <source>The letter O is taken as west, judging by the rest of the table.</source>
        <translation>根据表格的其余内容，字母 O 按西经处理。</translation>
    </message>
    <message>
        <source>The letter O is taken as east, judging by the rest of the table.</source>
        <translation>根据表格的其余内容，字母 O 按东经处理。</translation>
    </message>
    <message>
        <source>the heading &quot;%1&quot; names the south or the west, but only some of its numbers have a minus sign. Take the side out of the heading, and give a minus sign to all in the south or the west.</source>
        <translation>列标题“%1”注明了南纬或西经，但其中只有部分数字带负号。请从列标题中去掉方位，并给所有南纬或西经的数字加上负号。</translation>
    </message>
    <message>
        <source>The latitudes under &quot;%1&quot; are taken as south.</source>
        <translation>“%1”列的纬度按南纬处理。</translation>
    </message>
    <message>
        <source>The longitudes under &quot;%1&quot; are taken as west.</source>
        <translation>“%1”列的经度按西经处理。</translation>
    </message>
    <message>
        <source>In &quot;%1&quot;, a time such as 8.30 is read as 08:30.</source>
        <translation>在“%1”中，8.30 这样的时间读作 08:30。</translation>
    </message>
    <message>
        <source>the unit of the column &quot;%1&quot; is not known. Choose one of: %2, or a multiple such as &quot;0.6 %3&quot;.</source>
        <translation>无法识别“%1”列的单位。请从以下单位中选择：%2，或使用倍数，如“0.6 %3”。</translation>
    </message>
    <message>
        <source>A jin is taken as 0.5 kg. For that of Taiwan or Hong Kong, choose the unit &quot;0.6 kg&quot;.</source>
        <translation>1 斤按 0.5 kg 计。如为台斤或港斤，请选择单位“0.6 kg”。</translation>
    </message>
    <message>
        <source>entry %1</source>
        <translation>第 %1 项</translation>
    </message>
</context>
<context>
    <name>Command</name>
    <message>
        <source>%1 is &quot;%2&quot;: it must be %3.</source>
        <translation>%1 为“%2”：必须是%3。</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>以下之一：%1</translation>
    </message>
    <message>
        <source>The random seed (default 1)</source>
        <translation>随机种子（默认 1）</translation>
    </message>
    <message>
        <source>a whole number from 0 to %1</source>
        <translation>0 到 %1 的整数</translation>
    </message>
    <message>
        <source>How many threads to use (default: one per core)</source>
        <translation>使用的线程数（默认每个核心一个）</translation>
    </message>
    <message>
        <source>Flows that fall with distance (default), or a random line for each link</source>
        <translation>流量随距离衰减（默认），或每个路段一条随机直线</translation>
    </message>
    <message>
        <source>Transit points (default %1)</source>
        <translation>中转点数（默认 %1）</translation>
    </message>
    <message>
        <source>Parcels (default %1)</source>
        <translation>包裹数（默认 %1）</translation>
    </message>
    <message>
        <source>Hours from each release to its deadline (default 4)</source>
        <translation>从发布到截止的小时数（默认 4）</translation>
    </message>
    <message>
        <source>The file to write (default: standard output)</source>
        <translation>要写入的文件（默认为标准输出）</translation>
    </message>
    <message>
        <source>standard output cannot be written: %1.</source>
        <translation>无法写入标准输出：%1。</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>警告：%1</translation>
    </message>
    <message>
        <source>Plans parcel relays by vehicle and drone, without a window.</source>
        <translation>不打开窗口，规划车辆与无人机的包裹接力配送。</translation>
    </message>
    <message>
        <source>there is not enough memory for this.</source>
        <translation>内存不足。</translation>
    </message>
    <message>
        <source>a scenario</source>
        <translation>场景文件</translation>
    </message>
    <message>
        <source>Storms, jams and no-fly zones that are announced on the way (default 0)</source>
        <translation>途中才得知的暴风雨、拥堵和禁飞区的个数（默认 0）</translation>
    </message>
    <message>
        <source>Minutes from a surprise&apos;s announcement to its start (default 0)</source>
        <translation>突发情况从得知到开始的分钟数（默认 0）</translation>
    </message>
    <message>
        <source>warning: --threads is %1, but the limit on memory leaves room for only %2.</source>
        <translation>警告：--threads 为 %1，但内存限制只容得下 %2 个线程。</translation>
    </message>
    <message>
        <source>%1 ends in neither .relaylab nor .json, so File &gt; Open shows it only under All files.</source>
        <translation>%1 不以 .relaylab 或 .json 结尾，因此“文件 &gt; 打开”只在“所有文件”下显示它。</translation>
    </message>
    <message>
        <source>Seconds to wait for a script to answer (default 10)</source>
        <translation>等待脚本回应的秒数（默认 10）</translation>
    </message>
</context>
<context>
    <name>CoordinateSystem</name>
    <message>
        <source>the longitudes of %1 do not count from Greenwich. Save the file in WGS 84.</source>
        <translation>%1 的经度不是从格林尼治起算的。请将文件另存为 WGS 84。</translation>
    </message>
</context>
<context>
    <name>CostTable</name>
    <message>
        <source>From ↓ to →</source>
        <translation>从 ↓ 到 →</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>路径</translation>
    </message>
    <message>
        <source>Take the lowest cost in A&apos;s row, then the lowest in the row of the point that it leads to, and so on: %1. That costs %2, while the optimum costs %3.</source>
        <translation>先在 A 这一行找最低的成本，再到它通往的点那一行找最低的，依此类推：%1。成本是 %2，而最优解是 %3。</translation>
    </message>
    <message>
        <source>The optimum is %1, at %2. Always taking the cheapest leg costs %3, so look further ahead than the next leg.</source>
        <translation>最优解是 %1，成本 %2。每次都走最便宜的路段则要 %3，所以不能只看下一段。</translation>
    </message>
    <message>
        <source>The table has the rounded cost of each possible leg that leads closer to Z. Start at A, and always take the cheapest leg on offer. Which route is that?</source>
        <translation>表中是每个朝 Z 靠近的可行路段的成本（已四舍五入）。从 A 出发，每次都走最便宜的路段，会走出哪条路径？</translation>
    </message>
    <message>
        <source>Find a route from A to Z that costs at most %1, which is 5 % above the optimum. The table has the rounded cost of each possible leg that leads closer to Z.</source>
        <translation>找一条从 A 到 Z 的路径，成本不超过 %1，即最多比最优解贵 5%。表中是每个朝 Z 靠近的可行路段的成本（已四舍五入）。</translation>
    </message>
</context>
<context>
    <name>Editor</name>
    <message>
        <source>Move</source>
        <translation>移动</translation>
    </message>
    <message numerus="yes">
        <source>The move dropped %n measured road distance(s). Undo brings back both.</source>
        <translation>
            <numerusform>移动使 %n 条实测道路距离失效。撤销可一并恢复。</numerusform>
        </translation>
    </message>
    <message>
        <source>Resize zone</source>
        <translation>调整区域大小</translation>
    </message>
    <message>
        <source>Add surprise</source>
        <translation>添加突发情况</translation>
    </message>
    <message>
        <source>Add zone</source>
        <translation>添加区域</translation>
    </message>
    <message>
        <source>Move parcel end</source>
        <translation>移动包裹起终点</translation>
    </message>
</context>
<context>
    <name>Exercises</name>
    <message>
        <source>Price a leg</source>
        <translation>计算路段的成本</translation>
    </message>
    <message>
        <source>Make a drone win</source>
        <translation>让无人机胜出</translation>
    </message>
    <message>
        <source>Follow a greedy rule</source>
        <translation>按贪心规则选路</translation>
    </message>
    <message>
        <source>Get within 5 % of the optimum</source>
        <translation>把差距缩到 5% 以内</translation>
    </message>
    <message>
        <source>Run a tournament</source>
        <translation>进行锦标赛</translation>
    </message>
    <message>
        <source>Make the children</source>
        <translation>拼出子代</translation>
    </message>
    <message>
        <source>Find the invalid child</source>
        <translation>找出无效的子代</translation>
    </message>
    <message>
        <source>Compute ρ and choose the crossover</source>
        <translation>计算 ρ，选择交叉方式</translation>
    </message>
    <message>
        <source>Decide stage 2&apos;s case</source>
        <translation>判断第二阶段的情况</translation>
    </message>
</context>
<context>
    <name>ExperimentCharts</name>
    <message>
        <source>Success rate (%, Eq. 17)</source>
        <translation>交付成功率（%，式 17）</translation>
    </message>
    <message>
        <source>Cost where all deliver</source>
        <translation>均交付时的成本</translation>
    </message>
    <message>
        <source>Gap where all deliver (%)</source>
        <translation>均交付时的差距（%）</translation>
    </message>
    <message>
        <source>No parcel so far was delivered by every planner.</source>
        <translation>至今还没有被所有算法都交付的包裹。</translation>
    </message>
    <message>
        <source>A gap needs the proven optimum among the planners.</source>
        <translation>要计算差距，规划器中必须包含已证明的最优解。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message numerus="yes">
        <source>Mean of %n repeat(s): %1</source>
        <translation>
            <numerusform>%n 次重复的平均值：%1</numerusform>
        </translation>
    </message>
    <message>
        <source>95 % interval: %1 to %2</source>
        <translation>95% 区间：%1 至 %2</translation>
    </message>
    <message>
        <source>The paler a cell, the more parcels are delivered.</source>
        <translation>格子颜色越浅，送达的包裹越多。</translation>
    </message>
    <message>
        <source>On time (%)</source>
        <translation>准时率（%）</translation>
    </message>
    <message>
        <source>Above the best in hindsight (%)</source>
        <translation>高于事后最优（%）</translation>
    </message>
    <message>
        <source>Means with 95 % intervals</source>
        <translation>均值及 95% 置信区间</translation>
    </message>
    <message>
        <source>Knowing all</source>
        <translation>事先全知</translation>
    </message>
    <message>
        <source>Cost, undelivered as 0</source>
        <translation>成本（未送达计为 0）</translation>
    </message>
    <message>
        <source>An undelivered parcel counts as free here, so a planner that delivers few looks cheap (our reading of Eq. 16).</source>
        <translation>此处未送达的包裹按零成本计，因此送达少的算法显得便宜（我们对式 16 的理解）。</translation>
    </message>
    <message>
        <source>Only parcels that every planner delivers count. They can differ from value to value.</source>
        <translation>只计所有算法都送达的包裹。这些包裹可能随取值而变。</translation>
    </message>
    <message>
        <source>Only parcels that are on time under all three policies count.</source>
        <translation>只计三种策略下都准时的包裹。</translation>
    </message>
</context>
<context>
    <name>ExperimentCommand</name>
    <message>
        <source>Cities or seeds for each value (default 20)</source>
        <translation>每个取值的城市数或种子数（默认 20）</translation>
    </message>
    <message>
        <source>What to vary</source>
        <translation>要改变的量</translation>
    </message>
    <message>
        <source>--planners has &quot;%1&quot;: there is no such planner.</source>
        <translation>--planners 中有“%1”：没有这种算法。</translation>
    </message>
    <message>
        <source>Plan this scenario with many seeds, instead of generated cities</source>
        <translation>用多个种子规划此场景，而不使用生成的城市</translation>
    </message>
    <message>
        <source>Compare the planners over many runs</source>
        <translation>通过多次运行比较各算法</translation>
    </message>
    <message>
        <source>Rerun the paper&apos;s Figures 6 to 9</source>
        <translation>重现论文的图 6 至图 9</translation>
    </message>
    <message>
        <source>Join shards that ran in separate folders</source>
        <translation>合并在不同文件夹中运行的分片</translation>
    </message>
    <message>
        <source>The shards&apos; folders</source>
        <translation>各分片的文件夹</translation>
    </message>
    <message>
        <source>These are %1 of %2 tests between values. All are in %3.</source>
        <translation>取值之间的检验共 %2 项，这里列出 %1 项。全部见 %3。</translation>
    </message>
    <message>
        <source>A second parameter, tried at each value of the first</source>
        <translation>第二个参数，在第一个参数的每个取值下逐一尝试</translation>
    </message>
    <message>
        <source>--parameter2 is &quot;%1&quot;: it must be one of the keys that --help lists for --parameter.</source>
        <translation>--parameter2 是“%1”：它必须是 --help 为 --parameter 列出的键之一。</translation>
    </message>
    <message>
        <source>The planners to compare, out of %1 (default: %2)</source>
        <translation>要比较的规划器，可选 %1（默认：%2）</translation>
    </message>
    <message>
        <source>Vary one or two parameters of the model or the planners</source>
        <translation>改变模型或规划器的一个或两个参数</translation>
    </message>
    <message>
        <source>--surprises goes with generated cities. A scenario brings its own.</source>
        <translation>--surprises 只用于生成的城市。场景自带它的突发情况。</translation>
    </message>
    <message>
        <source>--set cannot fix %1, which the sweep varies.</source>
        <translation>--set 不能固定 %1，因为扫描要改变它。</translation>
    </message>
    <message>
        <source>warning: %1 has no effect on %2.</source>
        <translation>警告：%1 对 %2 不起作用。</translation>
    </message>
    <message>
        <source>Parameters of the model and settings of the searches, such as weather_scale=1,timing=best</source>
        <translation>模型的参数和搜索的设置，例如 weather_scale=1,timing=best</translation>
    </message>
    <message>
        <source>The tests and curves use the policy replan. %1-policies.csv compares all policies.</source>
        <translation>检验和曲线使用 replan 策略。%1-policies.csv 比较所有策略。</translation>
    </message>
</context>
<context>
    <name>ExperimentFolder</name>
    <message>
        <source>%1 (cost %2, legs %3, by drone %4)</source>
        <translation>%1（成本 %2，共 %3 段，其中无人机 %4 段）</translation>
    </message>
    <message>
        <source>the result of %1 for parcel %2 is %3, not %4</source>
        <translation>%1 对第 %2 个包裹的结果是 %3，而不是 %4</translation>
    </message>
</context>
<context>
    <name>ExtractMaker</name>
    <message>
        <source>its streets have over %L1 nodes</source>
        <translation>它的街道有超过 %L1 个节点</translation>
    </message>
    <message>
        <source>the crop is &quot;%1&quot;: it must be west, south, east and north in degrees, such as -76.62,39.27,-76.57,39.30.</source>
        <translation>裁剪范围是“%1”：应为西、南、东、北四个度数，例如 -76.62,39.27,-76.57,39.30。</translation>
    </message>
    <message>
        <source>the tag &quot;%1&quot; must be a key and a value, such as shop=supermarket or shop=*.</source>
        <translation>标签“%1”应由键和值组成，例如 shop=supermarket 或 shop=*。</translation>
    </message>
    <message>
        <source>it does not fit into the memory</source>
        <translation>内存装不下</translation>
    </message>
    <message>
        <source>its water has over %L1 nodes</source>
        <translation>它的水域有超过 %L1 个节点</translation>
    </message>
</context>
<context>
    <name>FeatureTable</name>
    <message numerus="yes">
        <source>%n polygon(s) taken by the centre.</source>
        <translation>
            <numerusform>%n 个多边形已取其中心。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n line(s) left out. Lines can be imported as a base map.</source>
        <translation>
            <numerusform>已略去 %n 条线。线可以作为底图导入。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Features</name>
    <message>
        <source>the file is too large. The limit is %1 corners.</source>
        <translation>文件过大。上限为 %1 个顶点。</translation>
    </message>
    <message>
        <source>The file names no coordinate system. Its numbers are taken as longitude and latitude.</source>
        <translation>文件未指明坐标系。其数值按经纬度处理。</translation>
    </message>
    <message>
        <source>The file names no coordinate system. Its numbers are taken as planar.</source>
        <translation>文件未指明坐标系。其数值按平面坐标处理。</translation>
    </message>
    <message>
        <source>The unit is taken to be the metre. For feet, give a scale of 0.0003048.</source>
        <translation>假定单位为米。若为英尺，请将比例设为 0.0003048。</translation>
    </message>
    <message>
        <source>%1 is not converted to longitude and latitude. Its coordinates are taken as planar.</source>
        <translation>%1 未转换为经纬度。其坐标按平面坐标处理。</translation>
    </message>
    <message>
        <source>Converted from UTM (%1).</source>
        <translation>已从 UTM（%1）转换。</translation>
    </message>
    <message>
        <source>Converted from Web Mercator (%1).</source>
        <translation>已从 Web 墨卡托（%1）转换。</translation>
    </message>
    <message>
        <source>The degrees of %1 are taken as those of WGS 84, which may shift the whole map by some hundred metres.</source>
        <translation>%1 的经纬度按 WGS 84 处理，整张地图可能因此偏移数百米。</translation>
    </message>
    <message>
        <source>feature %1 lies at %2: it must be a longitude and a latitude, in degrees.</source>
        <translation>要素 %1 位于 %2：必须是以度为单位的经度和纬度。</translation>
    </message>
    <message>
        <source>feature %1 lies at %2, which is no place in the file&apos;s coordinate system.</source>
        <translation>要素 %1 位于 %2，该位置不在文件的坐标系范围内。</translation>
    </message>
</context>
<context>
    <name>FileError</name>
    <message>
        <source>it is longer than %1 characters</source>
        <translation>长度超过了 %1 个字符</translation>
    </message>
    <message>
        <source>its key must be the number of a question</source>
        <translation>键名应为题号</translation>
    </message>
    <message>
        <source>handed-in homework has the format &quot;relaylab-answers&quot;</source>
        <translation>提交的作业应为 &quot;relaylab-answers&quot; 格式</translation>
    </message>
    <message>
        <source>the answers are from a newer Relay Lab</source>
        <translation>这份答卷来自更新版本的 Relay Lab</translation>
    </message>
    <message>
        <source>it must be a name or a number</source>
        <translation>应为姓名或学号</translation>
    </message>
    <message>
        <source>it must be a date and time such as &quot;2026-03-01T14:30:00Z&quot;</source>
        <translation>应为日期和时间，例如 &quot;2026-03-01T14:30:00Z&quot;</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a parameter that can be varied.</source>
        <translation>“%1”不是可以改变的参数。</translation>
    </message>
    <message>
        <source>The number of points can be varied only on generated cities.</source>
        <translation>只有生成的城市才能改变中转点数量。</translation>
    </message>
    <message>
        <source>Surprises and their warning can be varied only on generated cities.</source>
        <translation>只有在生成的城市上才能改变突发情况及其预警时间。</translation>
    </message>
    <message>
        <source>%1 changes nothing without surprises. Give the cities some.</source>
        <translation>没有突发情况时，%1 不起作用。请给城市加上一些。</translation>
    </message>
    <message>
        <source>A sweep takes from 1 to %1 different values.</source>
        <translation>一次扫描需要 1 到 %1 个不同的取值。</translation>
    </message>
    <message>
        <source>%1 is %2: it must be %3.</source>
        <translation>%1 为 %2：必须是%3。</translation>
    </message>
    <message>
        <source>%1 slots do not divide the 1440 minutes of a day.</source>
        <translation>%1 个时段不能整除一天的 1440 分钟。</translation>
    </message>
    <message>
        <source>The second parameter must differ from the first.</source>
        <translation>第二个参数必须与第一个不同。</translation>
    </message>
    <message>
        <source>Only a single sweep can have a second parameter.</source>
        <translation>只有单项扫描才能有第二个参数。</translation>
    </message>
    <message>
        <source>The two parameters have %1 combinations, and the limit is %2.</source>
        <translation>两个参数共有 %1 种组合，上限是 %2。</translation>
    </message>
    <message>
        <source>it must be %1</source>
        <translation>必须是%1</translation>
    </message>
    <message>
        <source>An experiment needs a sweep, a planner and a parcel.</source>
        <translation>实验至少需要一次扫描、一种算法和一件包裹。</translation>
    </message>
    <message>
        <source>A planner is named twice.</source>
        <translation>有一种算法被指定了两次。</translation>
    </message>
    <message>
        <source>With random flows, the limit is %1 points.</source>
        <translation>使用随机流量时，最多 %1 个中转点。</translation>
    </message>
    <message>
        <source>This would be %1 runs, and the limit is %2.</source>
        <translation>这将产生 %1 次运行，而上限是 %2。</translation>
    </message>
    <message>
        <source>this is not an experiment, or it is from a newer Relay Lab.</source>
        <translation>这不是实验文件，或来自更新版本的 Relay Lab。</translation>
    </message>
    <message>
        <source>GeoJSON needs longitude and latitude, and this scenario has no geo_origin.</source>
        <translation>GeoJSON 需要经纬度，而此场景没有 geo_origin。</translation>
    </message>
    <message>
        <source>%1: cannot be written: %2.</source>
        <translation>%1：无法写入：%2。</translation>
    </message>
    <message>
        <source>a scenario</source>
        <translation>场景文件</translation>
    </message>
    <message>
        <source>a lesson or a homework</source>
        <translation>一节课或一份作业</translation>
    </message>
    <message>
        <source>a student&apos;s answers</source>
        <translation>学生的答案</translation>
    </message>
    <message>
        <source>a plan</source>
        <translation>一份方案</translation>
    </message>
    <message>
        <source>the settings of an experiment</source>
        <translation>实验的设置</translation>
    </message>
    <message>
        <source>the settings of a race</source>
        <translation>竞赛的设置</translation>
    </message>
    <message>
        <source>it holds %1, which would be lost. Choose another name</source>
        <translation>其中保存着%1，覆盖后会丢失。请另选一个名称</translation>
    </message>
    <message>
        <source>%1: cannot be read: %2.</source>
        <translation>%1：无法读取：%2。</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>这是一个文件夹</translation>
    </message>
    <message>
        <source>%1: the file is too large. The limit is %2 MB.</source>
        <translation>%1：文件太大，上限为 %2 MB。</translation>
    </message>
    <message>
        <source>this command also reads it. Choose another name</source>
        <translation>本命令还要读取它。请另选一个文件名</translation>
    </message>
    <message>
        <source>it exists, and is not %1. Choose another name</source>
        <translation>它已存在，且不是%1。请另选一个文件名</translation>
    </message>
    <message>
        <source>there is no such planner</source>
        <translation>没有这种算法</translation>
    </message>
    <message>
        <source>it must be a whole number, not below 0</source>
        <translation>必须是不小于 0 的整数</translation>
    </message>
    <message>
        <source>it must be distance or normal</source>
        <translation>它必须是 distance 或 normal</translation>
    </message>
    <message>
        <source>line %1, column %2</source>
        <translation>第 %1 行第 %2 列</translation>
    </message>
    <message>
        <source>%1: this is not UTF-8 or UTF-16 text. Save the file again as UTF-8.</source>
        <translation>%1：这不是 UTF-8 或 UTF-16 文本。请将文件另存为 UTF-8。</translation>
    </message>
    <message>
        <source>the file is empty.</source>
        <translation>文件是空的。</translation>
    </message>
    <message>
        <source>%1: this key appears twice in one object.</source>
        <translation>%1：这个键在同一对象中出现了两次。</translation>
    </message>
    <message>
        <source>%1: this is not valid JSON (%2).</source>
        <translation>%1：不是有效的 JSON（%2）。</translation>
    </message>
    <message>
        <source>the file is too large. The limit is %1 values.</source>
        <translation>文件过大。上限是 %1 个值。</translation>
    </message>
    <message>
        <source>%1: the nesting is too deep. The limit is %2 levels.</source>
        <translation>%1：嵌套太深，上限为 %2 层。</translation>
    </message>
    <message>
        <source>%1 must have one value.</source>
        <translation>%1 只能有一个值。</translation>
    </message>
    <message>
        <source>%1 has no operators for a script to replace.</source>
        <translation>%1 没有可供脚本替换的算子。</translation>
    </message>
    <message>
        <source>%1 cannot be set, since all entrants get the same evaluations.</source>
        <translation>不能设置 %1，因为所有参赛者的评估次数相同。</translation>
    </message>
    <message>
        <source>%1 has no effect on %2.</source>
        <translation>%1 对 %2 不起作用。</translation>
    </message>
    <message>
        <source>an entrant must start with a .py file or one of %1.</source>
        <translation>参赛者必须以 .py 文件或下列名称之一开头：%1。</translation>
    </message>
    <message>
        <source>%1: its script has not been loaded.</source>
        <translation>%1：它的脚本尚未加载。</translation>
    </message>
    <message>
        <source>%1: the script is a whole search, so it takes no GA and no settings of one.</source>
        <translation>%1：这个脚本是完整的搜索，不能指定遗传算法或它的设置。</translation>
    </message>
    <message>
        <source>it must divide 1440</source>
        <translation>它必须能整除 1440</translation>
    </message>
    <message>
        <source>A race takes from 1 to %1 entrants.</source>
        <translation>一场竞赛可有 1 至 %1 个参赛者。</translation>
    </message>
    <message>
        <source>Two entrants are called &quot;%1&quot;.</source>
        <translation>有两个参赛者都叫“%1”。</translation>
    </message>
    <message>
        <source>Two cities are called &quot;%1&quot;.</source>
        <translation>有两座城市都叫“%1”。</translation>
    </message>
    <message>
        <source>A race needs a parcel.</source>
        <translation>竞赛需要一个包裹。</translation>
    </message>
    <message>
        <source>this is not a race, or it is from a newer Relay Lab.</source>
        <translation>这不是竞赛文件，或者它来自更新版本的 Relay Lab。</translation>
    </message>
    <message>
        <source>%1: cannot be written: the scenario is too large to be opened again.</source>
        <translation>%1：无法写入：场景太大，保存后将无法再打开。</translation>
    </message>
</context>
<context>
    <name>FileSearch</name>
    <message>
        <source>it is no plain file</source>
        <translation>它不是普通文件</translation>
    </message>
    <message>
        <source>%1: cannot be read: %2.</source>
        <translation>%1：无法读取：%2。</translation>
    </message>
    <message>
        <source>%1: it is too large to be handed-in homework.</source>
        <translation>%1：文件太大，不会是答卷。</translation>
    </message>
</context>
<context>
    <name>Finder</name>
    <message>
        <source>Parcel %1</source>
        <translation>包裹 %1</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>查找</translation>
    </message>
    <message>
        <source>The name of a point, a zone or a parcel</source>
        <translation>中转点、区域或包裹的名称</translation>
    </message>
    <message>
        <source>Nothing has such a name.</source>
        <translation>没有这个名称。</translation>
    </message>
</context>
<context>
    <name>GenerateCommand</name>
    <message>
        <source>--points is &quot;%1&quot;: with --flows normal the limit is %2, since every link is written to the file.</source>
        <translation>--points 为“%1”：使用 --flows normal 时上限为 %2，因为每个路段都要写入文件。</translation>
    </message>
    <message>
        <source>Generated city, seed %1</source>
        <translation>生成的城市，种子 %1</translation>
    </message>
    <message>
        <source>Make a random city in a 30 km square</source>
        <translation>在 30 公里见方的范围内随机生成城市</translation>
    </message>
    <message>
        <source>--surprises needs a parcel to aim at.</source>
        <translation>--surprises 需要至少一个包裹作为目标。</translation>
    </message>
</context>
<context>
    <name>GifWriter</name>
    <message>
        <source>The GIF could not be encoded.</source>
        <translation>无法编码 GIF。</translation>
    </message>
</context>
<context>
    <name>Gpx</name>
    <message>
        <source>The file has no waypoints, so the points of its routes are taken.</source>
        <translation>文件没有航点，因此采用其路线上的点。</translation>
    </message>
    <message>
        <source>a point needs both lat and lon</source>
        <translation>每个点都需要 lat 和 lon</translation>
    </message>
</context>
<context>
    <name>HeaderFinder</name>
    <message>
        <source>Rows %1 to %2 stand apart from the table, and are not used. They begin: %3.</source>
        <translation>第 %1 至 %2 行不属于这张表，未使用。其开头是：%3。</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) above the table taken as a title.</source>
        <translation>
            <numerusform>表格上方的 %n 行视为标题。</numerusform>
        </translation>
    </message>
    <message>
        <source>Row %1 gives the units.</source>
        <translation>第 %1 行给出了单位。</translation>
    </message>
    <message>
        <source>Row %1 is part of the header.</source>
        <translation>第 %1 行是表头的一部分。</translation>
    </message>
    <message>
        <source>Row %1 is the total of the others, and is not used.</source>
        <translation>第 %1 行是其余各行的合计，未使用。</translation>
    </message>
</context>
<context>
    <name>Headings</name>
    <message>
        <source>Id</source>
        <translation>编号</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>经度</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>纬度</translation>
    </message>
    <message>
        <source>Planar x</source>
        <translation>平面 x</translation>
    </message>
    <message>
        <source>Planar y</source>
        <translation>平面 y</translation>
    </message>
    <message>
        <source>Both coordinates</source>
        <translation>经纬度合一</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>活跃度</translation>
    </message>
    <message>
        <source>The map&apos;s centre, longitude</source>
        <translation>地图中心经度</translation>
    </message>
    <message>
        <source>The map&apos;s centre, latitude</source>
        <translation>地图中心纬度</translation>
    </message>
    <message>
        <source>From</source>
        <translation>从</translation>
    </message>
    <message>
        <source>To</source>
        <translation>到</translation>
    </message>
    <message>
        <source>From, longitude</source>
        <translation>起点经度</translation>
    </message>
    <message>
        <source>From, latitude</source>
        <translation>起点纬度</translation>
    </message>
    <message>
        <source>To, longitude</source>
        <translation>终点经度</translation>
    </message>
    <message>
        <source>To, latitude</source>
        <translation>终点纬度</translation>
    </message>
    <message>
        <source>From, x</source>
        <translation>起点 x</translation>
    </message>
    <message>
        <source>From, y</source>
        <translation>起点 y</translation>
    </message>
    <message>
        <source>To, x</source>
        <translation>终点 x</translation>
    </message>
    <message>
        <source>To, y</source>
        <translation>终点 y</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>发布时刻</translation>
    </message>
    <message>
        <source>Deadline</source>
        <translation>截止时刻</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>重量</translation>
    </message>
    <message>
        <source>Road distance</source>
        <translation>道路距离</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>年</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>月</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>日</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>小时</translation>
    </message>
    <message>
        <source>Slot</source>
        <translation>时段</translation>
    </message>
    <message>
        <source>Wind</source>
        <translation>风速</translation>
    </message>
    <message>
        <source>Rain</source>
        <translation>降雨</translation>
    </message>
    <message>
        <source>Snow</source>
        <translation>降雪</translation>
    </message>
    <message>
        <source>Visibility</source>
        <translation>能见度</translation>
    </message>
    <message>
        <source>Weather level</source>
        <translation>天气等级</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>计数</translation>
    </message>
    <message>
        <source>Release, date</source>
        <translation>发布日期</translation>
    </message>
    <message>
        <source>Deadline, date</source>
        <translation>截止日期</translation>
    </message>
    <message>
        <source>Minute</source>
        <translation>分钟</translation>
    </message>
</context>
<context>
    <name>Import</name>
    <message>
        <source>the table is too large. The limit is %1 rows and %2 cells.</source>
        <translation>表格太大，上限为 %1 行、%2 个单元格。</translation>
    </message>
    <message>
        <source>the file has no rows.</source>
        <translation>文件中没有数据行。</translation>
    </message>
    <message>
        <source>there is no sheet &quot;%1&quot;. The workbook has: %2.</source>
        <translation>没有名为“%1”的工作表。工作簿中有：%2。</translation>
    </message>
    <message>
        <source>no sheet has the columns that are needed. Choose a sheet, and then its columns. The sheets and their headings are: %1.</source>
        <translation>没有哪个工作表含有所需的列。请先选择工作表，再选择列。各工作表及其标题：%1。</translation>
    </message>
    <message>
        <source>Sheet: %1 (%2 of %3).</source>
        <translation>工作表：%1（%2 / %3）。</translation>
    </message>
    <message>
        <source>Sheets not used: %1.</source>
        <translation>未使用的工作表：%1。</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1，另有 %2 项</translation>
    </message>
    <message>
        <source>this is an OpenStreetMap extract, which gives only points and streets.</source>
        <translation>这是 OpenStreetMap 区域数据，只能提供点和街道。</translation>
    </message>
    <message>
        <source>this is an OpenStreetMap extract, which is read only from a file of its own.</source>
        <translation>这是 OpenStreetMap 区域数据，只能从单独的文件读取。</translation>
    </message>
    <message>
        <source>this is an OpenDocument or .xlsb file. Save it as .xlsx or CSV.</source>
        <translation>这是 OpenDocument 或 .xlsb 文件。请另存为 .xlsx 或 CSV。</translation>
    </message>
    <message>
        <source>this is an old .xls workbook, or one with a password. Save it as .xlsx or CSV.</source>
        <translation>这是旧式 .xls 工作簿，或设有密码。请另存为 .xlsx 或 CSV。</translation>
    </message>
    <message>
        <source>this is a compressed file. Unpack it first.</source>
        <translation>这是压缩文件。请先解压。</translation>
    </message>
    <message>
        <source>this is a picture or a PDF, not a table.</source>
        <translation>这是图片或 PDF，不是表格。</translation>
    </message>
    <message>
        <source>a GeoPackage or SQLite database</source>
        <translation>GeoPackage 或 SQLite 数据库</translation>
    </message>
    <message>
        <source>this is not GeoJSON. To use a Relay Lab scenario, open it instead.</source>
        <translation>这不是 GeoJSON。Relay Lab 场景请直接打开。</translation>
    </message>
    <message>
        <source>JSON list</source>
        <translation>JSON 列表</translation>
    </message>
    <message>
        <source>JSON without a list of places</source>
        <translation>不含地点列表的 JSON</translation>
    </message>
    <message>
        <source>this is a zip file, but not an xlsx workbook, a KMZ, a GTFS feed or a shapefile. It holds: %1. Unpack it, and import one of: %2.</source>
        <translation>这是 zip 文件，但不是 xlsx 工作簿、KMZ、GTFS 数据包或 Shapefile。其中包含：%1。请解压后导入以下格式之一：%2。</translation>
    </message>
    <message>
        <source>this is %1, which is not read. Convert it to one of: %2.</source>
        <translation>这是 %1，无法读取。请转换为以下格式之一：%2。</translation>
    </message>
    <message>
        <source>this file gives no base map. One of these would: %1.</source>
        <translation>此文件不能提供底图。可用的格式有：%1。</translation>
    </message>
    <message>
        <source>Format: %1.</source>
        <translation>格式：%1。</translation>
    </message>
    <message>
        <source>it must be a GeoJSON type</source>
        <translation>必须是 GeoJSON 类型</translation>
    </message>
    <message>
        <source>it must be longitude and then latitude, in degrees (WGS 84)</source>
        <translation>必须先经度后纬度，以度为单位（WGS 84）</translation>
    </message>
    <message>
        <source>the GTFS feed has no %1.</source>
        <translation>GTFS 数据包中没有 %1。</translation>
    </message>
    <message>
        <source>Read from the feed: %1.</source>
        <translation>已从数据包读取：%1。</translation>
    </message>
    <message>
        <source>shapes.txt, row %1: %2 must be a number.</source>
        <translation>shapes.txt 第 %1 行：%2 必须是数字。</translation>
    </message>
    <message>
        <source>All known formats (%1)</source>
        <translation>所有已知格式 (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>the encoding &quot;%1&quot; is unknown.</source>
        <translation>未知的编码“%1”。</translation>
    </message>
    <message>
        <source>row %1 is not valid %2 text. The file is damaged, or has another encoding.</source>
        <translation>第 %1 行不是有效的 %2 文本。文件已损坏，或使用了其他编码。</translation>
    </message>
    <message>
        <source>Encoding: %1.</source>
        <translation>编码：%1。</translation>
    </message>
    <message numerus="yes">
        <source>Kept %n parcel(s) whose ends are among the new points.</source>
        <translation>
            <numerusform>保留了 %n 个包裹，其起点和终点都在新的中转点中。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Dropped %n parcel(s) with the old points: %1.</source>
        <translation>
            <numerusform>有 %n 个包裹随旧中转点一起删除：%1。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Dropped the measured values of %n link(s) whose ends are gone or have moved.</source>
        <translation>
            <numerusform>有 %n 条路段的端点已删除或移动，其实测值已删除。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>These replace the scenario&apos;s %n point(s).</source>
        <translation>
            <numerusform>这些中转点将替换场景中原有的 %n 个中转点。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Kept %n zone(s).</source>
        <translation>
            <numerusform>保留了 %n 个区域。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Dropped %n zone(s), since the new points are on another map.</source>
        <translation>
            <numerusform>新中转点位于另一张地图上，因此删除了 %n 个区域。</numerusform>
        </translation>
    </message>
    <message>
        <source>Dropped the base map, since the new points are on another map.</source>
        <translation>新中转点位于另一张地图上，因此删除了底图。</translation>
    </message>
    <message>
        <source>Dropped the streets, since the new points are on another map.</source>
        <translation>新的中转点在另一张地图上，因此去掉了街道。</translation>
    </message>
    <message>
        <source>Far from any street, by up to %1 km, which vehicles cross in a straight line: %2.</source>
        <translation>远离任何街道（最远 %1 km），车辆按直线驶过这段距离：%2。</translation>
    </message>
    <message>
        <source>with a distance for every link, the limit is %1 points. Choose how many to keep.</source>
        <translation>每个路段都有距离时，最多 %1 个中转点。请选择保留多少个。</translation>
    </message>
    <message>
        <source>The instance&apos;s distances became %1 road distances, at %2 km for each unit.</source>
        <translation>算例中的距离成为 %1 条道路距离，每单位 %2 公里。</translation>
    </message>
    <message>
        <source>Each pickup and its delivery make a parcel of 1 kg, released at 08:00. Demands and ready times are not used.</source>
        <translation>每个取货点与其送货点构成一个 1 kg 的包裹，08:00 发布。需求量和就绪时间未使用。</translation>
    </message>
    <message>
        <source>Each customer gets a parcel of 1 kg from the nearest depot, released at 08:00. Demands and ready times are not used.</source>
        <translation>每个客户得到一个从最近的仓库发出的 1 kg 包裹，08:00 发布。需求量和就绪时间未使用。</translation>
    </message>
    <message>
        <source>Due times are read as minutes after 08:00.</source>
        <translation>截止时间按 08:00 之后的分钟数读取。</translation>
    </message>
    <message numerus="yes">
        <source>%n due time(s) capped, since a parcel has from 1 min to 48 h. The file may count in another unit than minutes.</source>
        <translation>
            <numerusform>包裹的时限为 1 分钟至 48 小时，因此截断了 %n 个截止时间。该文件的时间单位可能不是分钟。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n parcel(s) left out with the points that were not kept.</source>
        <translation>
            <numerusform>有 %n 个包裹随未保留的中转点一起略去。</numerusform>
        </translation>
    </message>
    <message>
        <source>The ends&apos; x and y are read at %1 km for each unit.</source>
        <translation>起点和终点的 x、y 按每单位 %1 km 读取。</translation>
    </message>
    <message>
        <source>The ends&apos; x and y are taken as longitude and latitude.</source>
        <translation>起点和终点的 x、y 按经度、纬度读取。</translation>
    </message>
    <message>
        <source>The ends&apos; x and y are taken as latitude and longitude.</source>
        <translation>起点和终点的 x、y 按纬度、经度读取。</translation>
    </message>
    <message>
        <source>some ends lie far outside the city, so their x and y may not be in km. Choose the scale at which the points were imported.</source>
        <translation>有些起点或终点远在城市之外，其 x、y 的单位可能不是 km。请选择导入中转点时所用的比例。</translation>
    </message>
    <message>
        <source>The ends are not the points&apos; ids, so they are taken as the points&apos; places in their list, counted from %1.</source>
        <translation>起点和终点不是中转点编号，因此按中转点在列表中的序号读取，从 %1 起计。</translation>
    </message>
    <message numerus="yes">
        <source>%n value(s) taken as a code for &quot;no road&quot;, so those legs keep their estimate. The first is %1, in %2.</source>
        <translation>
            <numerusform>%n 个值被视为表示“无道路”的代码，这些路段仍使用估计值。第一个是 %1，位于%2。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n road(s) over ten times the straight line. The first is %1, in %2. Check the unit, and empty the cells that mean &quot;no road&quot;.</source>
        <translation>
            <numerusform>%n 条道路超过直线距离的十倍。第一条是 %1，位于%2。请检查单位，并清空表示“无道路”的单元格。</numerusform>
        </translation>
    </message>
    <message>
        <source>from, to and distance</source>
        <translation>起点、终点和距离</translation>
    </message>
    <message>
        <source>an earlier row gives this link another distance</source>
        <translation>前面有一行给了此路段不同的距离</translation>
    </message>
    <message>
        <source>the file has %1 distances, and the limit is %2.</source>
        <translation>文件中有 %1 条距离，而上限是 %2。</translation>
    </message>
    <message numerus="yes">
        <source>Found %n road distance(s).</source>
        <translation>
            <numerusform>找到 %n 条道路距离。</numerusform>
        </translation>
    </message>
    <message>
        <source>The median road is %1 times the straight line.</source>
        <translation>道路距离的中位数是直线距离的 %1 倍。</translation>
    </message>
    <message numerus="yes">
        <source>%n road(s) shorter than the straight line. Check the unit and the order of the points.</source>
        <translation>
            <numerusform>有 %n 条道路比直线还短。请检查单位和中转点顺序。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n distance(s) left out with the points that were not kept.</source>
        <translation>
            <numerusform>有 %n 个距离随未保留的中转点一起略去。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>For %n of them the way back is not given, and stays an estimate.</source>
        <translation>
            <numerusform>其中 %n 条没有给出反方向，反方向仍用估计值。</numerusform>
        </translation>
    </message>
    <message>
        <source>the fitted line leaves the range of flows. Use the means of the slots.</source>
        <translation>拟合的直线超出了流量的范围。请改用各时段的均值。</translation>
    </message>
    <message>
        <source>the time and a count</source>
        <translation>时间和计数</translation>
    </message>
    <message>
        <source>a link must join two different points</source>
        <translation>路段必须连接两个不同的中转点</translation>
    </message>
    <message>
        <source>the counts have no time of day, or all the same one. Daily totals cannot shape a day: hourly counts are needed.</source>
        <translation>这些计数没有时刻，或时刻全都相同。每日总量无法反映一天的变化，需要逐小时的计数。</translation>
    </message>
    <message>
        <source>The counts are daily, so each link gets one flow for the whole day.</source>
        <translation>这些是每日计数，因此每条路段全天只有一个流量。</translation>
    </message>
    <message>
        <source>the file has no count above 0.</source>
        <translation>文件中没有大于 0 的计数。</translation>
    </message>
    <message numerus="yes">
        <source>%n count(s). Their mean, %1, becomes a flow of %2.</source>
        <translation>
            <numerusform>共 %n 个计数，其均值 %1 对应流量 %2。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) with the time of an earlier one: averaged, not added up.</source>
        <translation>
            <numerusform>有 %n 行的时间与前面的行相同：已取平均，而非相加。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) without a count, or with a code for none, left out. The first is %1.</source>
        <translation>
            <numerusform>略去了 %n 行没有计数或标为缺测的数据。第一处是%1。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n link(s) fitted.</source>
        <translation>
            <numerusform>已拟合 %n 个路段。</numerusform>
        </translation>
    </message>
    <message>
        <source>Line: flow = %1 × slot + %2, with R² = %3.</source>
        <translation>直线：流量 = %1 × 时段 + %2，R² = %3。</translation>
    </message>
    <message>
        <source>A line cannot follow two rush hours. The means of the slots can.</source>
        <translation>直线无法反映两个高峰，各时段的均值则可以。</translation>
    </message>
    <message>
        <source>No column gives a date, so the choice of %1 has no effect and all rows are used.</source>
        <translation>没有日期列，因此所选的 %1 不起作用，所有行都被使用。</translation>
    </message>
    <message>
        <source>The row for the midnight that ends %1 belongs to the next day, and is not used.</source>
        <translation>%1 结束时午夜的那一行属于次日，未使用。</translation>
    </message>
    <message>
        <source>it runs from %1 to %2</source>
        <translation>它的范围是 %1 至 %2</translation>
    </message>
    <message>
        <source>the file has nothing for %1: %2.</source>
        <translation>文件中没有 %1 的数据：%2。</translation>
    </message>
    <message>
        <source>the file has several days: %1. Choose a date.</source>
        <translation>文件包含多天：%1。请选择日期。</translation>
    </message>
    <message>
        <source>%1: the times of day begin to repeat, and no column gives the date. Choose the date, or the year, month and day. If all rows are of one day, as from several stations, choose none for the date.</source>
        <translation>%1：时刻开始重复，且没有日期列。请选择日期列，或年、月、日列。如果所有行都属于同一天（如来自多个气象站），请为日期选择 none（无）。</translation>
    </message>
    <message>
        <source>no column was found for %1, but &quot;%2&quot; is in %3. Choose it for %1, or choose none.</source>
        <translation>没有找到 %1 所在的列，但“%2”的单位是 %3。请把它选为 %1，或选择不使用（none）。</translation>
    </message>
    <message>
        <source>The precipitation includes the snow.</source>
        <translation>降水量已包含降雪。</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n empty cell(s) taken as dry.</source>
        <translation>
            <numerusform>%1：%n 个空单元格按无降水处理。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: %n empty cell(s) taken as not measured, since dry hours have a 0.</source>
        <translation>
            <numerusform>%1：%n 个空单元格按未测量处理，因为无降水的小时记为 0。</numerusform>
        </translation>
    </message>
    <message>
        <source>the time, and wind, rain or visibility</source>
        <translation>时间以及风速、降雨或能见度</translation>
    </message>
    <message>
        <source>the file is daily: it has one row a day, and a day&apos;s rain is not that of an hour. Hourly data is needed.</source>
        <translation>这是逐日数据：每天只有一行，而一天的雨量不等于一小时的雨量。需要逐小时的数据。</translation>
    </message>
    <message>
        <source>The file is daily, so its one value holds all day.</source>
        <translation>这是逐日数据，因此全天使用同一个值。</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) with the time of an earlier one: the worst level counts.</source>
        <translation>
            <numerusform>有 %n 行的时间与前面的行相同，取最差的等级。</numerusform>
        </translation>
    </message>
    <message>
        <source>no row has a value for wind, rain or visibility.</source>
        <translation>没有一行给出风速、降雨或能见度。</translation>
    </message>
    <message numerus="yes">
        <source>Weather from %n observation(s): levels %1 to %2.</source>
        <translation>
            <numerusform>天气来自 %n 次观测：%1 级到 %2 级。</numerusform>
        </translation>
    </message>
    <message>
        <source>The file lists only wet hours, so the rain lasts all day. If the others were dry, add rows with 0.</source>
        <translation>文件只列出了有降水的小时，因此降水会持续全天。如果其他小时没有降水，请添加值为 0 的行。</translation>
    </message>
    <message>
        <source>Hours without an observation keep the level before them.</source>
        <translation>没有观测的小时沿用之前的等级。</translation>
    </message>
    <message>
        <source>The rows are %1 apart, and their rain is read as that of one hour. For other totals, put the period into the heading, as in &quot;rain 3h&quot;.</source>
        <translation>各行相隔 %1，其雨量按一小时的雨量读取。若是其他时长的总量，请把时长写进标题，如“rain 3h”。</translation>
    </message>
    <message>
        <source>The times are in UTC, and are used as they stand.</source>
        <translation>时间为 UTC，按原样使用。</translation>
    </message>
    <message>
        <source>the separator &quot;%1&quot; must be one character, or tab or space.</source>
        <translation>分隔符“%1”必须是单个字符，或 tab、space。</translation>
    </message>
    <message>
        <source>Separator: &quot;%1&quot;.</source>
        <translation>分隔符：“%1”。</translation>
    </message>
    <message>
        <source>row %1: a quotation mark opens and never closes.</source>
        <translation>第 %1 行：引号没有闭合。</translation>
    </message>
</context>
<context>
    <name>ImportCommand</name>
    <message>
        <source>%1 To leave such rows out, use %2.</source>
        <translation>%1如要跳过这类行，请使用 %2。</translation>
    </message>
    <message>
        <source>%1 Use %2.</source>
        <translation>%1请使用 %2。</translation>
    </message>
    <message>
        <source>The scenario has no parcels. Add them with --parcels or --random-parcels, or in the window.</source>
        <translation>场景中没有包裹。可用 --parcels、--random-parcels 或在窗口中添加。</translation>
    </message>
    <message>
        <source>Parcels: from, to, release, deadline and weight</source>
        <translation>包裹：起点、终点、发布时刻、截止时刻和重量</translation>
    </message>
    <message>
        <source>Road distances: a list of from, to and distance, or a matrix</source>
        <translation>道路距离：起点、终点、距离的列表，或矩阵</translation>
    </message>
    <message>
        <source>Hourly wind, rain and visibility</source>
        <translation>逐小时的风速、降雨和能见度</translation>
    </message>
    <message>
        <source>Traffic counts, for the city or for links</source>
        <translation>全城或各路段的交通计数</translation>
    </message>
    <message>
        <source>Columns of %1, by heading or number, such as name=1</source>
        <translation>%1 的各列，用表头或序号指定，如 name=1</translation>
    </message>
    <message>
        <source>The decimal mark</source>
        <translation>小数点符号</translation>
    </message>
    <message>
        <source>Leave out rows that cannot be read, and say so</source>
        <translation>跳过无法读取的行，并予以说明</translation>
    </message>
    <message>
        <source>Make a scenario from your own files</source>
        <translation>用自己的文件生成场景</translation>
    </message>
    <message>
        <source>Start from this scenario instead of an empty one</source>
        <translation>从此场景开始，而不是从空场景开始</translation>
    </message>
    <message>
        <source>Thin the points to this many, well spread</source>
        <translation>把中转点均匀地精简到这么多个</translation>
    </message>
    <message>
        <source>Km for each unit of planar coordinates</source>
        <translation>平面坐标每单位对应的公里数</translation>
    </message>
    <message>
        <source>Add parcels that cross the city</source>
        <translation>添加穿越城市的包裹</translation>
    </message>
    <message>
        <source>The day to take from the weather</source>
        <translation>从天气数据中选取的日期</translation>
    </message>
    <message>
        <source>--date is &quot;%1&quot;: it must be a date such as 2017-06-10.</source>
        <translation>--date 为“%1”：必须是像 2017-06-10 这样的日期。</translation>
    </message>
    <message>
        <source>Fit the counts with a line (Eq. 1, the default), or take each slot&apos;s mean</source>
        <translation>用直线拟合计数（式 1，默认），或取各时段的均值</translation>
    </message>
    <message>
        <source>Whose traffic was counted (default vehicle)</source>
        <translation>计数针对哪种运力（默认车辆）</translation>
    </message>
    <message>
        <source>The flow that the mean count becomes (default 2.4, or 1.5 for links)</source>
        <translation>平均计数对应的流量（默认 2.4，路段为 1.5）</translation>
    </message>
    <message>
        <source>--add needs --into SCENARIO, and does not go with --random-parcels.</source>
        <translation>--add 需要 --into SCENARIO，且不能与 --random-parcels 同用。</translation>
    </message>
    <message>
        <source>To keep the old points beside the new ones, use --add.</source>
        <translation>要在新中转点之外保留旧中转点，请使用 --add。</translation>
    </message>
    <message>
        <source>--%1-unit is &quot;%2&quot;: it must be one of %3, or a multiple such as &quot;0.1 mm&quot;.</source>
        <translation>--%1-unit 为“%2”：必须是 %3 之一，或“0.1 mm”这样的倍数。</translation>
    </message>
    <message>
        <source>Add to the points and parcels of --into, instead of replacing them</source>
        <translation>添加到 --into 的中转点和包裹中，而不是替换它们</translation>
    </message>
    <message>
        <source>--date has no effect: it only chooses the day of --weather.</source>
        <translation>--date 不起作用：它只用于选择 --weather 的日期。</translation>
    </message>
    <message>
        <source>import needs --points FILE, --streets FILE, or --into SCENARIO.</source>
        <translation>import 需要 --points FILE、--streets FILE 或 --into SCENARIO。</translation>
    </message>
    <message>
        <source>Transit points: %1</source>
        <translation>中转点：%1</translation>
    </message>
    <message>
        <source>Lines and polygons to draw under the points: %1</source>
        <translation>绘制在点下方的线和多边形：%1</translation>
    </message>
    <message>
        <source>The xlsx sheet or the layer of %1</source>
        <translation>%1 的 xlsx 工作表或图层</translation>
    </message>
    <message>
        <source>The sheet or layer of every file, by name or number (default: the one that fits)</source>
        <translation>每个文件的工作表或图层，按名称或编号指定（默认：合适的那个）</translation>
    </message>
    <message>
        <source>The files&apos; encoding, such as GB18030, Big5 or windows-1252</source>
        <translation>文件的编码，如 GB18030、Big5 或 windows-1252</translation>
    </message>
    <message>
        <source>The separator between cells, such as ; or tab</source>
        <translation>单元格之间的分隔符，如 ; 或 tab</translation>
    </message>
    <message>
        <source>The order of coordinates that share a cell or have no header</source>
        <translation>同在一个单元格或没有表头的坐标的顺序</translation>
    </message>
    <message>
        <source>The order of day and month in dates such as 1/2/2024</source>
        <translation>1/2/2024 这类日期中日和月的顺序</translation>
    </message>
    <message>
        <source>The unit, if the column&apos;s heading names none</source>
        <translation>列标题未注明时使用的单位</translation>
    </message>
    <message>
        <source>The credit that is shown on the base map</source>
        <translation>显示在底图上的署名</translation>
    </message>
    <message>
        <source>--tags needs an OpenStreetMap extract as --points.</source>
        <translation>--tags 需要用 OpenStreetMap 数据作为 --points。</translation>
    </message>
    <message>
        <source>--crop needs an OpenStreetMap extract as --streets or --points.</source>
        <translation>--crop 需要用 OpenStreetMap 数据作为 --streets 或 --points。</translation>
    </message>
    <message>
        <source>Streets for the vehicles: an OpenStreetMap extract</source>
        <translation>车辆行驶的街道：一份 OpenStreetMap 数据</translation>
    </message>
    <message>
        <source>The places of an extract that become points (default shop=supermarket)</source>
        <translation>数据中用作中转点的地点（默认 shop=supermarket）</translation>
    </message>
    <message>
        <source>Take only this rectangle of an extract, in degrees</source>
        <translation>只取数据中的这个矩形范围，单位为度</translation>
    </message>
</context>
<context>
    <name>InstanceReader</name>
    <message>
        <source>this instance has no coordinates, so it cannot be put on a map.</source>
        <translation>此算例没有坐标，无法放到地图上。</translation>
    </message>
    <message>
        <source>DIMENSION is %1, but %2 points follow. The file may be cut off.</source>
        <translation>DIMENSION 为 %1，但后面有 %2 个点。文件可能不完整。</translation>
    </message>
    <message>
        <source>Format: TSPLIB or VRPLIB.</source>
        <translation>格式：TSPLIB 或 VRPLIB。</translation>
    </message>
    <message>
        <source>Format: Solomon.</source>
        <translation>格式：Solomon。</translation>
    </message>
    <message>
        <source>row %1: entry %2 is &quot;%3&quot;, and must be a number.</source>
        <translation>第 %1 行：第 %2 项为“%3”，但必须是数字。</translation>
    </message>
    <message>
        <source>EDGE_WEIGHT_FORMAT is &quot;%1&quot;, which is not a TSPLIB matrix.</source>
        <translation>EDGE_WEIGHT_FORMAT 为“%1”，不是 TSPLIB 的矩阵格式。</translation>
    </message>
    <message>
        <source>EDGE_WEIGHT_SECTION has %1 numbers. It needs %2, none of them negative.</source>
        <translation>EDGE_WEIGHT_SECTION 有 %1 个数，但需要 %2 个，且不能为负。</translation>
    </message>
    <message>
        <source>Sections not used: %1.</source>
        <translation>未使用的段：%1。</translation>
    </message>
    <message>
        <source>row %1: there is no node &quot;%2&quot;.</source>
        <translation>第 %1 行：没有节点“%2”。</translation>
    </message>
    <message>
        <source>Row %1 names the depot &quot;%2&quot;, which is no node. No parcels are made.</source>
        <translation>第 %1 行指定的仓库“%2”不是节点。未生成包裹。</translation>
    </message>
    <message>
        <source>No depot is named, so the first node is taken as the depot.</source>
        <translation>文件未指定仓库，因此以第一个节点为仓库。</translation>
    </message>
    <message>
        <source>PICKUP_AND_DELIVERY_SECTION names no pairs, and is not used.</source>
        <translation>PICKUP_AND_DELIVERY_SECTION 没有给出配对，未使用。</translation>
    </message>
</context>
<context>
    <name>JsonList</name>
    <message>
        <source>it must be of the same kind as the list&apos;s first entry</source>
        <translation>必须与列表的第一项同类</translation>
    </message>
</context>
<context>
    <name>JsonObject</name>
    <message>
        <source>it must be an object in curly brackets</source>
        <translation>必须是花括号中的对象</translation>
    </message>
    <message>
        <source>%1 is missing: this key is required.</source>
        <translation>缺少 %1：这个键是必需的。</translation>
    </message>
</context>
<context>
    <name>JsonValue</name>
    <message>
        <source>it must be %1</source>
        <translation>必须是%1</translation>
    </message>
    <message>
        <source>it must be true or false</source>
        <translation>必须是 true 或 false</translation>
    </message>
    <message>
        <source>it must be text in double quotes</source>
        <translation>必须是双引号中的文本</translation>
    </message>
    <message>
        <source>it must be a time such as &quot;08:30&quot;, from 00:00 to %1</source>
        <translation>必须是像 &quot;08:30&quot; 这样的时刻，范围为 00:00 到 %1</translation>
    </message>
    <message>
        <source>it must be a list in square brackets</source>
        <translation>必须是方括号中的列表</translation>
    </message>
    <message>
        <source>it has %1 entries, and the limit is %2</source>
        <translation>共有 %1 项，而上限是 %2</translation>
    </message>
    <message>
        <source>%1 is %2: %3.</source>
        <translation>%1 为 %2：%3。</translation>
    </message>
    <message>
        <source>the content</source>
        <translation>文件内容</translation>
    </message>
</context>
<context>
    <name>Kml</name>
    <message>
        <source>the file only links to other files, and links are not followed. Export the places themselves.</source>
        <translation>文件只含指向其他文件的链接，而链接不会被读取。请导出地点本身。</translation>
    </message>
    <message numerus="yes">
        <source>%n link(s) to other files not followed.</source>
        <translation>
            <numerusform>未读取 %n 个指向其他文件的链接。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n picture(s) left out.</source>
        <translation>
            <numerusform>已略去 %n 张图片。</numerusform>
        </translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be longitude, latitude and perhaps height, with decimal points</source>
        <translation>“%1”必须是经度、纬度及可选的高度，并使用小数点</translation>
    </message>
</context>
<context>
    <name>Launch</name>
    <message>
        <source>the first parcel has no route to animate.</source>
        <translation>第一件包裹没有可做成动画的路径。</translation>
    </message>
    <message>
        <source>a picture</source>
        <translation>图片</translation>
    </message>
    <message>
        <source>--step is %1: the lesson has %2 steps.</source>
        <translation>--step 为 %1：该课只有 %2 步。</translation>
    </message>
</context>
<context>
    <name>LessonCommand</name>
    <message>
        <source>%1: step %2: %3</source>
        <translation>%1：第 %2 步：%3</translation>
    </message>
    <message>
        <source>%1: sound. Steps: %2. Claims: %3.
</source>
        <translation>%1：没有问题。共 %2 步，%3 条断言。
</translation>
    </message>
    <message>
        <source>lessons with faults: %1 of %2.</source>
        <translation>%2 节课中有 %1 节存在问题。</translation>
    </message>
    <message>
        <source>a table of marks</source>
        <translation>成绩表</translation>
    </message>
    <message>
        <source>skipped %1</source>
        <translation>已跳过 %1</translation>
    </message>
    <message>
        <source>no file holds answers to this homework.</source>
        <translation>没有一个文件是这份作业的答卷。</translation>
    </message>
    <message>
        <source>students marked: %1. Files skipped: %2. The hardest questions first:</source>
        <translation>已批改 %1 名学生，跳过 %2 个文件。各题从难到易：</translation>
    </message>
    <message>
        <source>  q%1, right for %2 of %3: %4</source>
        <translation>  第 %1 题，%3 人中 %2 人答对：%4</translation>
    </message>
    <message>
        <source>Check lessons, or mark homework</source>
        <translation>检查课程，或批改作业</translation>
    </message>
    <message>
        <source>Run each step of lessons, and test its claims</source>
        <translation>运行课程的每一步，并检验其中的断言</translation>
    </message>
    <message>
        <source>The lesson files</source>
        <translation>课程文件</translation>
    </message>
    <message>
        <source>Mark handed-in homework, as a CSV for a grade book</source>
        <translation>批改提交的作业，输出可导入成绩册的 CSV</translation>
    </message>
    <message>
        <source>The homework that the students were given</source>
        <translation>发给学生的作业文件</translation>
    </message>
    <message>
        <source>The students&apos; files, or folders of them</source>
        <translation>学生的答卷，或存放答卷的文件夹</translation>
    </message>
</context>
<context>
    <name>LessonRace</name>
    <message>
        <source>a lesson cannot race a script, since opening a file never runs code. Add the script in the race window instead.</source>
        <translation>课程不能让脚本参赛，因为打开文件从不运行代码。请在竞赛窗口里添加脚本。</translation>
    </message>
</context>
<context>
    <name>LessonReader</name>
    <message>
        <source>a lesson has the format &quot;relaylab-lesson&quot;</source>
        <translation>课程的格式应为 &quot;relaylab-lesson&quot;</translation>
    </message>
    <message>
        <source>the lesson is from a newer Relay Lab</source>
        <translation>该课程来自更新版本的 Relay Lab</translation>
    </message>
    <message>
        <source>a lesson has no such key</source>
        <translation>课程中没有这个键</translation>
    </message>
    <message>
        <source>it must be one of %1</source>
        <translation>必须是 %1 之一</translation>
    </message>
    <message>
        <source>it needs a text in at least one language</source>
        <translation>至少需要一种语言的文本</translation>
    </message>
    <message>
        <source>no parcel has this id</source>
        <translation>没有包裹使用这个编号</translation>
    </message>
    <message>
        <source>it must be a kind of operation, such as &quot;mutation&quot;, beside a generation</source>
        <translation>必须是一种操作，如 &quot;mutation&quot;，并同时给出代数</translation>
    </message>
    <message>
        <source>step %1</source>
        <translation>第 %1 步</translation>
    </message>
    <message>
        <source>it must be a PNG or JPEG picture in Base64</source>
        <translation>应为 Base64 编码的 PNG 或 JPEG 图片</translation>
    </message>
    <message>
        <source>it must name one picture, or two different ones</source>
        <translation>应为一幅图，或两幅不同的图</translation>
    </message>
    <message>
        <source>it must list the ids of two or more of the step&apos;s points</source>
        <translation>应列出这一步中至少两个点的编号</translation>
    </message>
    <message>
        <source>it needs a generation beside it</source>
        <translation>需要同时给出 generation</translation>
    </message>
    <message>
        <source>an exercise fills the screen, so its step has no &quot;choices&quot; and no &quot;show&quot;</source>
        <translation>练习会占满屏幕，所以这一步不能有 &quot;choices&quot; 和 &quot;show&quot;</translation>
    </message>
    <message>
        <source>it needs an &quot;id&quot; of its own, and %1 is taken</source>
        <translation>它需要自己的 &quot;id&quot;，而 %1 已被占用</translation>
    </message>
</context>
<context>
    <name>LessonStep</name>
    <message>
        <source>Recap</source>
        <translation>小结</translation>
    </message>
</context>
<context>
    <name>LessonWriter</name>
    <message>
        <source>The lesson would be larger than %1 MB. Remove some pictures.</source>
        <translation>课程文件将超过 %1 MB，请删去一些图片。</translation>
    </message>
</context>
<context>
    <name>Main</name>
    <message>
        <source>Shows how a parcel is relayed across a city by vehicles and drones.</source>
        <translation>演示包裹如何由车辆和无人机接力送过一座城市。</translation>
    </message>
    <message>
        <source>Print this help.</source>
        <translation>显示此帮助。</translation>
    </message>
    <message>
        <source>Print the version.</source>
        <translation>显示版本。</translation>
    </message>
    <message>
        <source>The language, instead of the system&apos;s.</source>
        <translation>界面语言，代替系统语言。</translation>
    </message>
    <message>
        <source>The window&apos;s size in pixels.</source>
        <translation>窗口大小（像素）。</translation>
    </message>
    <message>
        <source>Plan, save a picture of the window, and exit.</source>
        <translation>完成规划，保存窗口截图后退出。</translation>
    </message>
    <message>
        <source>Plan, save the map as .png, .svg, .pdf or .gif, and exit.</source>
        <translation>完成规划，将地图保存为 .png、.svg、.pdf 或 .gif 后退出。</translation>
    </message>
    <message>
        <source>only one file can be opened.</source>
        <translation>一次只能打开一个文件。</translation>
    </message>
    <message>
        <source>--lang is &quot;%1&quot;: it must be en or zh_CN.</source>
        <translation>--lang 为“%1”：必须是 en 或 zh_CN。</translation>
    </message>
    <message>
        <source>--size is &quot;%1&quot;: it must be like 1366x768, with each side from 100 to 9999.</source>
        <translation>--size 为“%1”：格式应如 1366x768，每边在 100 到 9999 之间。</translation>
    </message>
    <message>
        <source>there is no display. Use --screenshot, or relaylab-cli.</source>
        <translation>没有显示设备。请使用 --screenshot 或 relaylab-cli。</translation>
    </message>
    <message>
        <source>The view to open in.</source>
        <translation>启动时的视图。</translation>
    </message>
    <message>
        <source>The lesson&apos;s step, from 1. For a scenario, that step of breeding.</source>
        <translation>课程的第几步，从 1 起。对于场景，则是繁殖的第几步。</translation>
    </message>
    <message>
        <source>--view is &quot;%1&quot;: it must be explore, inspect or present.</source>
        <translation>--view 为“%1”：必须是 explore、inspect 或 present。</translation>
    </message>
    <message>
        <source>--step is &quot;%1&quot;: it must be a whole number from 1 up.</source>
        <translation>--step 为“%1”：必须是不小于 1 的整数。</translation>
    </message>
    <message>
        <source>A scenario, a lesson or an OpenStreetMap extract to open.</source>
        <translation>要打开的场景、课程或 OpenStreetMap 数据。</translation>
    </message>
</context>
<context>
    <name>MapCanvas</name>
    <message>
        <source>%1 m</source>
        <translation>%1 米</translation>
    </message>
    <message>
        <source>%1 km</source>
        <translation>%1 公里</translation>
    </message>
    <message>
        <source>%1: %2 → %3</source>
        <translation>%1：%2 → %3</translation>
    </message>
    <message>
        <source>Optimum&apos;s cost</source>
        <translation>最优解的成本</translation>
    </message>
    <message>
        <source>GA&apos;s cost</source>
        <translation>遗传算法的成本</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>种群</translation>
    </message>
    <message>
        <source>Optimum</source>
        <translation>最优解</translation>
    </message>
    <message>
        <source>%1, in hindsight</source>
        <translation>%1（事后）</translation>
    </message>
    <message>
        <source>%1, as known</source>
        <translation>%1（就已知而言）</translation>
    </message>
    <message>
        <source>Before the change</source>
        <translation>改动之前</translation>
    </message>
    <message>
        <source>Old plan</source>
        <translation>原方案</translation>
    </message>
    <message>
        <source>Chosen chromosome</source>
        <translation>所选染色体</translation>
    </message>
    <message>
        <source>Route %1</source>
        <translation>路径 %1</translation>
    </message>
    <message>
        <source>Drone range, %1 km</source>
        <translation>无人机航程 %1 公里</translation>
    </message>
    <message>
        <source>cost %1</source>
        <translation>成本 %1</translation>
    </message>
    <message>
        <source>Cheapest links at %1</source>
        <translation>%1 最便宜的路段</translation>
    </message>
    <message>
        <source>%1 km from a street</source>
        <translation>距街道 %1 km</translation>
    </message>
    <message>
        <source>No point within %1 m</source>
        <translation>%1 米内没有中转点</translation>
    </message>
    <message>
        <source>leaves in %1</source>
        <translation>%1后出发</translation>
    </message>
</context>
<context>
    <name>MapTools</name>
    <message>
        <source>Add point</source>
        <translation>添加中转点</translation>
    </message>
    <message>
        <source>Add parcel</source>
        <translation>添加包裹</translation>
    </message>
    <message>
        <source>Click to place points. Esc ends.</source>
        <translation>点击放置中转点，按 Esc 结束。</translation>
    </message>
    <message>
        <source>Now click the destination</source>
        <translation>再点击终点</translation>
    </message>
    <message>
        <source>Click the parcel&apos;s origin</source>
        <translation>点击包裹的起点</translation>
    </message>
    <message>
        <source>Drag from the zone&apos;s centre to its edge</source>
        <translation>从区域中心拖到它的边缘</translation>
    </message>
    <message>
        <source>Press P or choose + Add, then click to place transit points</source>
        <translation>按 P 或选择“+ 添加”，再点击放置中转点</translation>
    </message>
    <message>
        <source>Press A or choose + Add to send a parcel across the map</source>
        <translation>按 A 或选择“+ 添加”，寄出一个包裹</translation>
    </message>
    <message>
        <source>A surprise at %1: drag from its centre to its edge</source>
        <translation>%1 的突发情况：从中心拖到边缘</translation>
    </message>
    <message>
        <source>Known in advance: drag from its centre to its edge</source>
        <translation>事先已知：从中心拖到边缘</translation>
    </message>
</context>
<context>
    <name>Marker</name>
    <message>
        <source>Step %1</source>
        <translation>第 %1 步</translation>
    </message>
    <message>
        <source>%1: %2 answered another homework, or another version of this one: &quot;%3&quot;.</source>
        <translation>%1：%2 做的是另一份作业，或本作业的另一个版本：“%3”。</translation>
    </message>
    <message>
        <source>%1: %2 handed in the same answers in %3.</source>
        <translation>%1：%2 在 %3 中提交了相同的答案。</translation>
    </message>
    <message>
        <source>%1: %2 handed in other answers in %3, which is no older and counts instead.</source>
        <translation>%1：%2 在 %3 中另有答案，时间不比这份早，以那份为准。</translation>
    </message>
    <message>
        <source>this lesson is no homework. Choose the file that the students were given.</source>
        <translation>这节课不是作业。请选择发给学生的那个文件。</translation>
    </message>
    <message>
        <source>%1  (right would be: %2)</source>
        <translation>%1（正确答案：%2）</translation>
    </message>
    <message>
        <source>%1: this is not a file that Hand in saved.</source>
        <translation>%1：这不是“提交”保存的文件。</translation>
    </message>
    <message>
        <source>%1: %2 answered &quot;%3&quot;, and this homework has another title. If they are the same, save it once under that title in the editor.</source>
        <translation>%1：%2 回答的是“%3”，而这份作业的标题不同。如果两者是同一份作业，请在编辑器中用那个标题保存一次。</translation>
    </message>
    <message>
        <source>%1 has this name too, and the same answers.</source>
        <translation>%1 也署了这个名字，答案相同。</translation>
    </message>
    <message>
        <source>%1 has this name too, and other answers, which would score %2. It is no newer, so it does not count.</source>
        <translation>%1 也署了这个名字，但答案不同，可得 %2 分。它并不更新，因此不计分。</translation>
    </message>
    <message>
        <source>In q%1 the student chose &quot;%2&quot;, which has since been reworded or deleted.</source>
        <translation>学生在 q%1 中选了“%2”，该选项后来被改写或删除了。</translation>
    </message>
    <message numerus="yes">
        <source>The file answers %n task(s) that the homework does not have.</source>
        <translation>
            <numerusform>该文件回答了 %n 道作业中没有的题目。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>MarksDialog</name>
    <message>
        <source>Marks</source>
        <translation>成绩</translation>
    </message>
    <message>
        <source>Skipped files</source>
        <translation>跳过的文件</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>No file in this folder holds answers to this homework.</source>
        <translation>这个文件夹里没有这份作业的答卷。</translation>
    </message>
    <message>
        <source>Students marked: %1. Files skipped: %2.</source>
        <translation>已批改 %1 名学生，跳过 %2 个文件。</translation>
    </message>
    <message>
        <source>Save the marks</source>
        <translation>保存成绩</translation>
    </message>
    <message>
        <source>The marks are saved as %1.</source>
        <translation>成绩已保存为 %1。</translation>
    </message>
    <message>
        <source>Marking…</source>
        <translation>正在批改…</translation>
    </message>
    <message>
        <source>Students</source>
        <translation>学生</translation>
    </message>
    <message>
        <source>Student</source>
        <translation>学生</translation>
    </message>
    <message>
        <source>Questions</source>
        <translation>题目</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>得分</translation>
    </message>
    <message>
        <source>Questions, the hardest first</source>
        <translation>题目（从难到易）</translation>
    </message>
    <message>
        <source>Got it right</source>
        <translation>正确率</translation>
    </message>
    <message>
        <source>Save as CSV…</source>
        <translation>保存为 CSV…</translation>
    </message>
    <message>
        <source>Lessons (*.json);;All files (*)</source>
        <translation>课程 (*.json);;所有文件 (*)</translation>
    </message>
    <message>
        <source>The homework could not be opened.</source>
        <translation>无法打开作业。</translation>
    </message>
    <message>
        <source>Choose a student to see their answers.</source>
        <translation>选择一名学生，查看其答案。</translation>
    </message>
    <message>
        <source>%1
✓ right, ✗ wrong, ○ not answered</source>
        <translation>%1
✓ 正确，✗ 错误，○ 未作答</translation>
    </message>
    <message>
        <source>%1 (see the remark)</source>
        <translation>%1（见备注）</translation>
    </message>
    <message>
        <source>First, choose the homework that you set</source>
        <translation>先选择你布置的作业</translation>
    </message>
    <message>
        <source>Now choose the folder with the students&apos; files</source>
        <translation>再选择存放学生文件的文件夹</translation>
    </message>
</context>
<context>
    <name>Matrix</name>
    <message>
        <source>The matrix has no labels, so its rows and columns are taken in the order of the points.</source>
        <translation>矩阵没有标签，因此其行和列按中转点的顺序对应。</translation>
    </message>
    <message>
        <source>the matrix has no labels and %1 rows, but there are %2 points. Put the points&apos; ids along its top and down its side.</source>
        <translation>矩阵没有标签且有 %1 行，但中转点有 %2 个。请在首行和首列写上中转点编号。</translation>
    </message>
    <message>
        <source>row %1: the matrix is headed &quot;%2&quot;, so it does not hold distances. Road distances are needed, under a title such as &quot;Distance (km)&quot;.</source>
        <translation>第 %1 行：矩阵的标题是“%2”，因此其中不是距离。需要道路距离，其标题如“距离 (km)”。</translation>
    </message>
    <message>
        <source>rows %1 and %2 each begin a matrix. Put the one with the road distances into a file of its own.</source>
        <translation>第 %1 行和第 %2 行各是一个矩阵的开头。请把道路距离矩阵单独存为一个文件。</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>New &amp;window</source>
        <translation>新建窗口(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Close window</source>
        <translation>关闭窗口(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>Pan the map</source>
        <translation>平移地图</translation>
    </message>
    <message>
        <source>Drag the background</source>
        <translation>拖动背景</translation>
    </message>
    <message>
        <source>Zoom the map or a plot</source>
        <translation>缩放地图或图表</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>滚轮</translation>
    </message>
    <message>
        <source>Show the whole plot again</source>
        <translation>恢复显示整个图表</translation>
    </message>
    <message>
        <source>Double click</source>
        <translation>双击</translation>
    </message>
    <message>
        <source>Select an area, or slots of the day</source>
        <translation>框选区域或选择时段</translation>
    </message>
    <message>
        <source>Shift+drag</source>
        <translation>Shift+拖动</translation>
    </message>
    <message>
        <source>Add to the selection</source>
        <translation>加入选择</translation>
    </message>
    <message>
        <source>Ctrl+click</source>
        <translation>Ctrl+点击</translation>
    </message>
    <message>
        <source>Nudge the selection; further with Shift</source>
        <translation>微移所选对象，按住 Shift 移得更远</translation>
    </message>
    <message>
        <source>Arrow keys</source>
        <translation>方向键</translation>
    </message>
    <message>
        <source>Cancel a drag, or leave a tool</source>
        <translation>取消拖动或退出工具</translation>
    </message>
    <message>
        <source>Answer a lesson&apos;s question</source>
        <translation>回答课程中的问题</translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation>快捷键</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>操作</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>按键</translation>
    </message>
    <message>
        <source>&amp;Shortcuts</source>
        <translation>快捷键(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;About Relay Lab</source>
        <translation>关于 Relay Lab(&amp;A)</translation>
    </message>
    <message>
        <source>About Relay Lab</source>
        <translation>关于 Relay Lab</translation>
    </message>
    <message>
        <source>Relay Lab %1 shows how a parcel is relayed across a city by vehicles and drones, and how a genetic algorithm finds its route.

It implements He, Wang, Yang and Jia, &quot;Route planning of parcel distribution based on vehicle-UAV cooperation in real-time environment&quot;, 2024, doi:10.20169/j.issn.2095-2163.240702.

It is free software under the GNU GPL, version 3 or later, and comes without any warranty.</source>
        <translation>Relay Lab %1 演示包裹如何由车辆和无人机接力送过一座城市，以及遗传算法如何找到路径。

它实现了何杏宇、王威、杨桂松、贾明权的《面向实时环境的车机协同包裹配送路径规划》，2024，doi:10.20169/j.issn.2095-2163.240702。

本程序是自由软件，采用 GNU GPL 第 3 版或更高版本，不提供任何担保。</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>规划(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Lessons</source>
        <translation>课程(&amp;L)</translation>
    </message>
    <message>
        <source>E&amp;xperiments</source>
        <translation>实验(&amp;X)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>Instant</source>
        <translation>立即</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Run with the next seed</source>
        <translation>用下一个种子运行</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>单步</translation>
    </message>
    <message>
        <source>Next generation</source>
        <translation>下一代</translation>
    </message>
    <message>
        <source>Previous generation</source>
        <translation>上一代</translation>
    </message>
    <message>
        <source>First generation</source>
        <translation>第一代</translation>
    </message>
    <message>
        <source>Last generation</source>
        <translation>最后一代</translation>
    </message>
    <message>
        <source>Run 30 seeds</source>
        <translation>运行 30 个种子</translation>
    </message>
    <message>
        <source>Play or pause the day</source>
        <translation>播放或暂停这一天</translation>
    </message>
    <message>
        <source>Drag points, zones and the parcel&apos;s ends. Shift+drag selects an area.</source>
        <translation>拖动中转点、区域和包裹的起终点。Shift+拖动可框选。</translation>
    </message>
    <message>
        <source>Planner</source>
        <translation>算法</translation>
    </message>
    <message>
        <source>Watch the run from its start, or pause it</source>
        <translation>从头观看运行，或暂停</translation>
    </message>
    <message>
        <source>Stop planning, and keep the best route so far</source>
        <translation>停止规划，保留迄今最优的路径</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>种子</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>工具</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>放大(&amp;I)</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>缩小(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Fit the map</source>
        <translation>显示全图(&amp;F)</translation>
    </message>
    <message>
        <source>Show the optimum</source>
        <translation>显示最优解</translation>
    </message>
    <message>
        <source>Show the population</source>
        <translation>显示种群</translation>
    </message>
    <message>
        <source>&amp;Reset the layout</source>
        <translation>重置布局(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Dark theme</source>
        <translation>深色主题(&amp;D)</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>Go from point to point</source>
        <translation>在中转点之间移动</translation>
    </message>
    <message>
        <source>Ctrl+arrow keys</source>
        <translation>Ctrl+方向键</translation>
    </message>
    <message>
        <source>Select that point, or add it to My route</source>
        <translation>选中该点，或将它加入我的路线</translation>
    </message>
    <message>
        <source>Next step of breeding</source>
        <translation>繁殖的下一步</translation>
    </message>
    <message>
        <source>Previous step of breeding</source>
        <translation>繁殖的上一步</translation>
    </message>
    <message>
        <source>+ Add</source>
        <translation>+ 添加</translation>
    </message>
    <message>
        <source>Watch the GA breed, one step at a time</source>
        <translation>一步一步观看遗传算法繁殖</translation>
    </message>
    <message>
        <source>+ Compare with</source>
        <translation>+ 对比</translation>
    </message>
    <message>
        <source>Explore</source>
        <translation>探索</translation>
    </message>
    <message>
        <source>Inspect</source>
        <translation>剖析</translation>
    </message>
    <message>
        <source>Present</source>
        <translation>演示</translation>
    </message>
    <message>
        <source>&amp;Present on the whole screen</source>
        <translation>全屏演示(&amp;P)</translation>
    </message>
    <message>
        <source>Larger type in Present</source>
        <translation>放大演示文字</translation>
    </message>
    <message>
        <source>Smaller type in Present</source>
        <translation>缩小演示文字</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>手册(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Glossary</source>
        <translation>术语表(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Own algorithm</source>
        <translation>自己的算法(&amp;O)</translation>
    </message>
    <message>
        <source>Race…</source>
        <translation>竞赛…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>导出(&amp;E)…</translation>
    </message>
    <message>
        <source>Export the map as a figure</source>
        <translation>把地图导出为插图</translation>
    </message>
    <message>
        <source>A run in %1 s</source>
        <translation>每次运行 %1 秒</translation>
    </message>
    <message>
        <source>Playback &amp;speed</source>
        <translation>播放速度(&amp;S)</translation>
    </message>
    <message>
        <source>Pin this run to the plot</source>
        <translation>把本次运行固定在图上</translation>
    </message>
    <message>
        <source>Play this parcel&apos;s journey</source>
        <translation>播放这个包裹的行程</translation>
    </message>
    <message>
        <source>Change the city, and see the route</source>
        <translation>修改城市，查看路径</translation>
    </message>
    <message>
        <source>See how the search found the route</source>
        <translation>查看搜索是怎样找到路径的</translation>
    </message>
    <message>
        <source>Show one large picture at a time, for a class</source>
        <translation>一次显示一幅大图，适合课堂</translation>
    </message>
    <message>
        <source>Click points to build a route of your own, and see what it costs</source>
        <translation>依次点击各点，组成自己的路径，并查看它的成本</translation>
    </message>
    <message>
        <source>The start of the random numbers. The same seed always gives the same run.</source>
        <translation>随机数的起点。种子相同，运行结果就相同。</translation>
    </message>
    <message>
        <source>Show the tab &quot;%1&quot;</source>
        <translation>显示“%1”页</translation>
    </message>
    <message>
        <source>Ani&amp;mate the genes</source>
        <translation>基因动画(&amp;M)</translation>
    </message>
    <message>
        <source>Show names where they fit</source>
        <translation>在放得下的地方显示名称</translation>
    </message>
</context>
<context>
    <name>Narrator</name>
    <message>
        <source>%1 is replaced by %2, a point that the chromosome does not use.</source>
        <translation>%1 被换成 %2，后者是这条染色体没用过的中转点。</translation>
    </message>
    <message>
        <source>A leg on the way does not exist at any hour.</source>
        <translation>途中有一个路段在任何时刻都不存在。</translation>
    </message>
    <message>
        <source>By vehicle alone it misses the deadline of %1.</source>
        <translation>只用车辆赶不上 %1 的截止时刻。</translation>
    </message>
    <message>
        <source>Local search</source>
        <translation>局部搜索</translation>
    </message>
    <message numerus="yes">
        <source>%n chromosome(s) must go: near copies of the leaders, and the costliest.</source>
        <translation>
            <numerusform>要去掉 %n 条染色体：与领先者几乎相同的，以及成本最高的。</numerusform>
        </translation>
    </message>
    <message>
        <source>An elite passes on</source>
        <translation>精英直接保留</translation>
    </message>
    <message>
        <source>%1 is among the fittest, so it enters the new generation unchanged.</source>
        <translation>%1 的适应度名列前茅，原样进入新一代。</translation>
    </message>
    <message>
        <source>A tournament picks parent %1</source>
        <translation>锦标赛选出父代 %1</translation>
    </message>
    <message>
        <source>These parents are not crossed</source>
        <translation>这对父代不交叉</translation>
    </message>
    <message>
        <source>Child %1 mutates</source>
        <translation>子代 %1 发生变异</translation>
    </message>
    <message>
        <source>It removes, inserts, replaces or swaps genes while that helps: %1 before, and %2 after.</source>
        <translation>只要有改进，就删除、插入、替换或交换基因：之前 %1，之后 %2。</translation>
    </message>
    <message>
        <source>A new chromosome appears</source>
        <translation>出现一条新染色体</translation>
    </message>
    <message>
        <source>These are the points of your own route.</source>
        <translation>这是你自己路线上的中转点。</translation>
    </message>
    <message>
        <source>It has no parents: its points are drawn at random.</source>
        <translation>它没有父代：中转点是随机抽取的。</translation>
    </message>
    <message>
        <source>It gets its best modes and waits</source>
        <translation>为它安排最佳的方式和等待</translation>
    </message>
    <message>
        <source>Only the best survive</source>
        <translation>优胜劣汰</translation>
    </message>
    <message>
        <source>Only %1 was drawn, so it becomes a parent whatever its fitness.</source>
        <translation>只抽到了 %1，所以无论适应度如何，它都成为父代。</translation>
    </message>
    <message>
        <source>Of %1 drawn at random, %2 and %3 tie in fitness, so the first drawn wins.</source>
        <translation>随机抽取 %1 个，%2 与 %3 适应度相同，先抽到的胜出。</translation>
    </message>
    <message>
        <source>Of %1 drawn at random, %2 is the fittest, ahead of %3.</source>
        <translation>随机抽取 %1 个，%2 的适应度最高，胜过 %3。</translation>
    </message>
    <message>
        <source>Each parent is cut</source>
        <translation>切开两个父代</translation>
    </message>
    <message>
        <source>Genes are picked to move</source>
        <translation>选出要移动的基因</translation>
    </message>
    <message>
        <source>The parents trade tails</source>
        <translation>父代交换尾段</translation>
    </message>
    <message>
        <source>The parents trade one gene</source>
        <translation>父代交换一个基因</translation>
    </message>
    <message>
        <source>The parents trade several genes</source>
        <translation>父代交换多个基因</translation>
    </message>
    <message>
        <source>Two genes swap within each parent</source>
        <translation>每个父代内部对调两个基因</translation>
    </message>
    <message>
        <source>This is the crossover &quot;%1&quot; (Fig. 3). Each gene keeps its parent&apos;s colour.</source>
        <translation>这是“%1”交叉（图 3）。每个基因保留其父代的颜色。</translation>
    </message>
    <message>
        <source>Both children repeat a point, which no route may (Eq. 10). Copies of the parents take their places.</source>
        <translation>两个子代都有重复的中转点，这是不允许的（式 10）。由父代的副本顶替。</translation>
    </message>
    <message>
        <source>Child %1 repeats a point, which no route may (Eq. 10). A copy of its parent takes its place.</source>
        <translation>子代 %1 有重复的中转点，这是不允许的（式 10）。由其父代的副本顶替。</translation>
    </message>
    <message>
        <source>Nothing can be crossed</source>
        <translation>无法交叉</translation>
    </message>
    <message>
        <source>There are too few genes for this crossover, so the children are copies.</source>
        <translation>基因太少，做不了这种交叉，所以子代只是副本。</translation>
    </message>
    <message numerus="yes">
        <source>%n random chromosome(s) dropped</source>
        <translation>
            <numerusform>丢弃 %n 条随机染色体</numerusform>
        </translation>
    </message>
    <message>
        <source>By vehicle alone they cannot meet the deadline of %1. This is how the last one began.</source>
        <translation>只用车辆，它们赶不上 %1 的截止时刻。这里是最后一条的开头。</translation>
    </message>
    <message>
        <source>Child %1 is dropped</source>
        <translation>丢弃子代 %1</translation>
    </message>
    <message>
        <source>Your route is dropped</source>
        <translation>你的路线被丢弃</translation>
    </message>
    <message>
        <source>Stage 1: by vehicle alone</source>
        <translation>第一阶段：只用车辆</translation>
    </message>
    <message>
        <source>Case 1: drones, at the same times</source>
        <translation>情况 1：时刻不变，改用无人机</translation>
    </message>
    <message>
        <source>No drone is both cheaper and in time for the next departure, so nothing changes.</source>
        <translation>没有哪段用无人机既更便宜又赶得上下一次出发，所以保持不变。</translation>
    </message>
    <message numerus="yes">
        <source>Drones take %n leg(s), and every departure stays (Fig. 4). The cost falls to %1.</source>
        <translation>
            <numerusform>%n 个路段改用无人机，各出发时刻不变（图 4）。成本降到 %1。</numerusform>
        </translation>
    </message>
    <message>
        <source>How much did drones change?</source>
        <translation>无人机带来多大变化？</translation>
    </message>
    <message>
        <source>Case 2: leave as soon as ready</source>
        <translation>情况 2：就绪即出发</translation>
    </message>
    <message>
        <source>At the new times it is late, or a leg is closed, so case 1 stays.</source>
        <translation>按新的时刻会超时，或有路段不通，所以保留情况 1。</translation>
    </message>
    <message>
        <source>Each leg is priced at its new time (Fig. 5). That costs %1, and beats case 1 at %2.</source>
        <translation>每个路段按新时刻重新计价（图 5）。成本为 %1，优于情况 1 的 %2。</translation>
    </message>
    <message>
        <source>Each leg is priced at its new time (Fig. 5). That costs %1, so case 1 stays, at %2.</source>
        <translation>每个路段按新时刻重新计价（图 5）。成本为 %1，所以保留情况 1 的 %2。</translation>
    </message>
    <message>
        <source>It joins as %1: a new best</source>
        <translation>它以 %1 加入：新的最佳</translation>
    </message>
    <message>
        <source>It joins as %1</source>
        <translation>它以 %1 加入</translation>
    </message>
    <message>
        <source>It costs %1, and has fitness %2.</source>
        <translation>成本为 %1，适应度为 %2。</translation>
    </message>
    <message>
        <source>It is a copy of %1</source>
        <translation>它是 %1 的副本</translation>
    </message>
    <message>
        <source>The population has it already, so it is left out.</source>
        <translation>种群中已经有它，所以不再加入。</translation>
    </message>
    <message>
        <source>Your select() picks parent %1</source>
        <translation>你的 select() 选出父代 %1</translation>
    </message>
    <message>
        <source>It saw every fitness, and chose %1, whose fitness is %2.</source>
        <translation>它看了所有的适应度，选中了 %1，其适应度为 %2。</translation>
    </message>
    <message>
        <source>Your mutate() gets child %1</source>
        <translation>子代 %1 交给你的 mutate()</translation>
    </message>
    <message>
        <source>The result repeats a point, which no route may (Eq. 10). The child stays as it was.</source>
        <translation>结果有重复的中转点，这是不允许的（式 10）。子代保持原样。</translation>
    </message>
    <message>
        <source>It gives the child back unchanged.</source>
        <translation>它把子代原样交回。</translation>
    </message>
    <message>
        <source>Before, the child was: %1</source>
        <translation>此前，子代是：%1</translation>
    </message>
    <message>
        <source>The parents go to your crossover()</source>
        <translation>父代交给你的 crossover()</translation>
    </message>
    <message>
        <source>It gets their points without the two ends, and returns two children.</source>
        <translation>它拿到两个父代除起点和终点以外的点，交回两个子代。</translation>
    </message>
    <message>
        <source>The settings ask for this crossover, however alike the parents are.</source>
        <translation>无论父代多么相似，设置都要求使用这种交叉。</translation>
    </message>
    <message>
        <source>Your crossover() returns two children</source>
        <translation>你的 crossover() 交回两个子代</translation>
    </message>
    <message>
        <source>It costs %1, and your fitness() gives it %2.</source>
        <translation>它的成本是 %1，你的 fitness() 给它 %2。</translation>
    </message>
    <message>
        <source>%1 genes are replaced by points that the chromosome does not use.</source>
        <translation>%1 个基因被换成了染色体还没用到的点。</translation>
    </message>
    <message>
        <source>No modes and waits can meet the deadline of %1.</source>
        <translation>无论怎样选择方式和等待，都赶不上 %1 的截止时刻。</translation>
    </message>
    <message>
        <source>Parents are crossed with a chance of %1, and these two were not. The children start as copies of them.</source>
        <translation>每对父代以 %1 的概率交叉，这一对没有抽中。子代先是父代的副本。</translation>
    </message>
    <message>
        <source>Its points stay as they are. The GA finds the cheapest modes and waits for them.</source>
        <translation>中转点已定，为它们权衡每一种方式和等待。</translation>
    </message>
    <message>
        <source>The parents are crossed</source>
        <translation>父代进行交叉</translation>
    </message>
    <message>
        <source>The crossover gives two children</source>
        <translation>交叉产生两个子代</translation>
    </message>
    <message>
        <source>The chromosome is priced</source>
        <translation>计算染色体的成本</translation>
    </message>
    <message>
        <source>The chromosome is invalid, and is dropped</source>
        <translation>染色体无效，被丢弃</translation>
    </message>
    <message>
        <source>It is carried over from the previous run, and shortened to start at the new origin.</source>
        <translation>它沿用自上一次运行，并截取到新的起点。</translation>
    </message>
    <message>
        <source>The parents are alike, so few genes move (similarity ρ = %1 ≥ 0.5, Eq. 14).</source>
        <translation>父代相似（ρ = %1 ≥ 0.5，式 14），所以只移动少量基因。</translation>
    </message>
    <message>
        <source>The parents differ, so many genes may move (similarity ρ = %1 &lt; 0.5, Eq. 14).</source>
        <translation>父代差异大（ρ = %1 &lt; 0.5，式 14），所以可以移动许多基因。</translation>
    </message>
    <message>
        <source>Each gene has the colour of a parent that has it. A gene from neither parent is green.</source>
        <translation>每个基因用含有它的父代的颜色。两个父代都没有的是绿色。</translation>
    </message>
    <message>
        <source>The crossover makes nothing new: each child equals one of the parents.</source>
        <translation>没有产生新东西：每个子代都与某个父代相同。</translation>
    </message>
    <message>
        <source>It arrives at %1, which meets the deadline, so it is valid. It costs %2.</source>
        <translation>它在 %1 到达，没有超时，因此有效。成本为 %2。</translation>
    </message>
    <message>
        <source>Drones changed little, so the GA also tries new departure times (CH = %1 &lt; %2, Eq. 15).</source>
        <translation>CH = %1 &lt; %2（式 15）：无人机带来的变化小，因此再试情况 2。</translation>
    </message>
    <message>
        <source>Drones changed a lot, so the departure times stay (CH = %1 ≥ %2, Eq. 15).</source>
        <translation>CH = %1 ≥ %2（式 15）：无人机带来的变化大，因此时刻表不变。</translation>
    </message>
    <message>
        <source>It arrives %1 late, and stays only until a better member replaces it.</source>
        <translation>它超时 %1，等有更好的个体就会被淘汰。</translation>
    </message>
    <message>
        <source>It joins under the same name. Its cost is already known.</source>
        <translation>它沿用这个编号加入，不再重新计价。</translation>
    </message>
</context>
<context>
    <name>NumberMenu</name>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>Gap to the optimum, in %</source>
        <translation>与最优解的差距（%）</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>路径</translation>
    </message>
    <message>
        <source>Legs</source>
        <translation>路段</translation>
    </message>
    <message>
        <source>Drone legs</source>
        <translation>无人机路段</translation>
    </message>
    <message>
        <source>Kilometres</source>
        <translation>公里数</translation>
    </message>
    <message>
        <source>Arrival</source>
        <translation>到达时刻</translation>
    </message>
    <message>
        <source>Minutes of waiting</source>
        <translation>等待的分钟数</translation>
    </message>
    <message>
        <source>Generation of the last improvement</source>
        <translation>最后一次改进在第几代</translation>
    </message>
    <message>
        <source>Mean gap over 30 seeds, in %</source>
        <translation>30 个种子的平均差距（%）</translation>
    </message>
    <message>
        <source>Best cost so far</source>
        <translation>迄今最优的成本</translation>
    </message>
    <message>
        <source>Mean cost</source>
        <translation>平均成本</translation>
    </message>
    <message>
        <source>Different chromosomes</source>
        <translation>不同染色体的种数</translation>
    </message>
    <message>
        <source>Diversity, in %</source>
        <translation>多样性（%）</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>发布时刻</translation>
    </message>
    <message>
        <source>Deadline</source>
        <translation>截止时刻</translation>
    </message>
    <message>
        <source>Points to choose from</source>
        <translation>可选的中转点数</translation>
    </message>
    <message>
        <source>The winner&apos;s fitness</source>
        <translation>胜者的适应度</translation>
    </message>
    <message>
        <source>The loser&apos;s fitness</source>
        <translation>败者的适应度</translation>
    </message>
    <message>
        <source>Cost before</source>
        <translation>之前的成本</translation>
    </message>
    <message>
        <source>Cost after</source>
        <translation>之后的成本</translation>
    </message>
    <message>
        <source>Cost by vehicle</source>
        <translation>全程用车的成本</translation>
    </message>
    <message>
        <source>Fitness</source>
        <translation>适应度</translation>
    </message>
    <message>
        <source>Similarity ρ</source>
        <translation>相关度 ρ</translation>
    </message>
    <message>
        <source>Shared genes</source>
        <translation>共有基因数</translation>
    </message>
    <message>
        <source>This operation</source>
        <translation>这次操作</translation>
    </message>
    <message>
        <source>This generation</source>
        <translation>这一代</translation>
    </message>
    <message>
        <source>The parcel</source>
        <translation>包裹</translation>
    </message>
    <message>
        <source>Evaluation of the last improvement</source>
        <translation>最后一次改进时的评估次数</translation>
    </message>
    <message>
        <source>Entrant %1</source>
        <translation>参赛者 %1</translation>
    </message>
    <message>
        <source>How many of 30 seeds find the optimum</source>
        <translation>30 个种子中找到最优解的个数</translation>
    </message>
    <message>
        <source>How many of 30 seeds it wins</source>
        <translation>30 个种子中获胜的个数</translation>
    </message>
    <message>
        <source>The removed gene</source>
        <translation>被换掉的基因</translation>
    </message>
    <message>
        <source>The inserted gene</source>
        <translation>换入的基因</translation>
    </message>
    <message>
        <source>Cost with the vehicle&apos;s departure times (case 1)</source>
        <translation>沿用车辆出发时刻的成本（情况 1）</translation>
    </message>
</context>
<context>
    <name>NumberUnpacker</name>
    <message>
        <source>it must be Base64</source>
        <translation>必须是 Base64</translation>
    </message>
    <message>
        <source>it is damaged, cut off or too large at its byte %1. Import the streets again</source>
        <translation>在第 %1 字节处损坏、被截断或过大。请重新导入街道</translation>
    </message>
    <message>
        <source>its streets do not form one network. Import the streets again</source>
        <translation>它的街道没有连成一个网络。请重新导入街道</translation>
    </message>
</context>
<context>
    <name>ObservationTimes</name>
    <message>
        <source>that month has no such day</source>
        <translation>该月没有这一天</translation>
    </message>
    <message>
        <source>The times run to 24:00 and never are 00:00, so each is taken as the end of its period: the first row of a day holds from 00:00.</source>
        <translation>时间一直到 24:00 且没有 00:00，因此每个时间按其时段的结束时刻处理：每天的第一行从 00:00 起生效。</translation>
    </message>
</context>
<context>
    <name>OsmCollector</name>
    <message>
        <source>this file holds the map&apos;s history. Use an extract of the map as it is now.</source>
        <translation>这个文件保存的是地图的历史版本。请使用当前地图的数据。</translation>
    </message>
    <message>
        <source>it has over %L1 nodes, or ways to match</source>
        <translation>它有超过 %L1 个节点，或相当数量的路线</translation>
    </message>
    <message>
        <source>the extract is cut off or damaged (%1). Download it again.</source>
        <translation>数据被截断或已损坏（%1）。请重新下载。</translation>
    </message>
    <message>
        <source>there is no such file, or it cannot be read. An extract cannot come from a pipe.</source>
        <translation>没有这个文件，或者无法读取。OpenStreetMap 数据不能来自管道。</translation>
    </message>
    <message>
        <source>this is not an OpenStreetMap extract (.osm.pbf, .osm, .osm.gz or .osm.bz2), or it is cut off near its start.</source>
        <translation>这不是 OpenStreetMap 数据（.osm.pbf、.osm、.osm.gz 或 .osm.bz2），或者在开头附近就被截断了。</translation>
    </message>
    <message>
        <source>it has over %1 MB</source>
        <translation>它超过 %1 MB</translation>
    </message>
    <message>
        <source>over %L1 places have these tags. Choose rarer tags, or a crop.</source>
        <translation>带这些标签的地点超过 %L1 个。请选择更少见的标签，或者裁剪。</translation>
    </message>
    <message>
        <source>the extract is too large for a city: %1. Take a smaller one, or cut a city out with a crop (--crop W,S,E,N on the command line).</source>
        <translation>这份数据对一座城市来说太大了：%1。请换一份小的，或者裁剪出一座城市（命令行上用 --crop W,S,E,N）。</translation>
    </message>
    <message>
        <source>the system has no room for the threads that read an extract.</source>
        <translation>系统无法再启动读取地图数据所需的线程。</translation>
    </message>
</context>
<context>
    <name>Overpass</name>
    <message>
        <source>The answer may be incomplete. The server remarked: %1</source>
        <translation>查询结果可能不完整。服务器提示：%1</translation>
    </message>
    <message>
        <source>the elements have no coordinates. End the query with &quot;out center&quot; or &quot;out geom&quot;.</source>
        <translation>这些元素没有坐标。请以“out center”或“out geom”结束查询。</translation>
    </message>
    <message numerus="yes">
        <source>%n element(s) left out for lack of coordinates. End the query with &quot;out center&quot; or &quot;out geom&quot;.</source>
        <translation>
            <numerusform>%n 个元素因缺少坐标而被略去。请以“out center”或“out geom”结束查询。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n element(s) left out that are only part of another, such as an entrance.</source>
        <translation>
            <numerusform>已略去 %n 个仅属于其他元素一部分的元素，例如入口。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Package</name>
    <message>
        <source>the workbook is damaged: it lacks %1.</source>
        <translation>工作簿已损坏：缺少 %1。</translation>
    </message>
    <message>
        <source>the workbook is damaged, in %1.</source>
        <translation>工作簿的 %1 已损坏。</translation>
    </message>
</context>
<context>
    <name>ParameterTexts</name>
    <message>
        <source>%1, Eq. %2</source>
        <translation>%1，式 %2</translation>
    </message>
    <message>
        <source>Slots a day</source>
        <translation>每天的时段数</translation>
    </message>
    <message>
        <source>slots</source>
        <translation>个时段</translation>
    </message>
    <message>
        <source>Snap distance</source>
        <translation>吸附距离</translation>
    </message>
    <message>
        <source>km</source>
        <translation>公里</translation>
    </message>
    <message>
        <source>A parcel&apos;s end is served by the nearest point within this distance.</source>
        <translation>包裹的起点或终点由此距离内最近的中转点服务。</translation>
    </message>
    <message>
        <source>Weather scale</source>
        <translation>天气系数</translation>
    </message>
    <message>
        <source>× level</source>
        <translation>× 等级</translation>
    </message>
    <message>
        <source>Flow reach</source>
        <translation>流量衰减距离</translation>
    </message>
    <message>
        <source>Longest leg</source>
        <translation>最长路段</translation>
    </message>
    <message>
        <source>Vehicle price</source>
        <translation>车辆单价</translation>
    </message>
    <message>
        <source>a minute</source>
        <translation>每分钟</translation>
    </message>
    <message>
        <source>Vehicle flow offset</source>
        <translation>车辆流量调节参数</translation>
    </message>
    <message>
        <source>flow</source>
        <translation>流量</translation>
    </message>
    <message>
        <source>Road detour</source>
        <translation>道路绕行系数</translation>
    </message>
    <message>
        <source>× straight</source>
        <translation>× 直线</translation>
    </message>
    <message>
        <source>Drone speed</source>
        <translation>无人机速度</translation>
    </message>
    <message>
        <source>km/h</source>
        <translation>公里/时</translation>
    </message>
    <message>
        <source>Drone energy</source>
        <translation>无人机能量</translation>
    </message>
    <message>
        <source>units</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Energy price</source>
        <translation>能量单价</translation>
    </message>
    <message>
        <source>a unit</source>
        <translation>每单位</translation>
    </message>
    <message>
        <source>Energy use</source>
        <translation>能耗</translation>
    </message>
    <message>
        <source>units/min</source>
        <translation>单位/分钟</translation>
    </message>
    <message>
        <source>Drone payload</source>
        <translation>无人机载重</translation>
    </message>
    <message>
        <source>kg</source>
        <translation>公斤</translation>
    </message>
    <message>
        <source>Drone flow offset</source>
        <translation>无人机流量调节参数</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>种群</translation>
    </message>
    <message>
        <source>members</source>
        <translation>个体</translation>
    </message>
    <message>
        <source>How many chromosomes a generation holds.</source>
        <translation>每一代有多少条染色体。</translation>
    </message>
    <message>
        <source>Generations</source>
        <translation>代数</translation>
    </message>
    <message>
        <source>rounds</source>
        <translation>代</translation>
    </message>
    <message>
        <source>How many generations follow the random first one.</source>
        <translation>随机的初始代之后还有多少代。</translation>
    </message>
    <message>
        <source>Tournament</source>
        <translation>锦标赛规模</translation>
    </message>
    <message>
        <source>A parent is the fittest of this many. More means stronger selection.</source>
        <translation>父代是这么多个体中适应度最高的。越多选择压力越大。</translation>
    </message>
    <message>
        <source>Elites</source>
        <translation>精英数</translation>
    </message>
    <message>
        <source>Crossover rate</source>
        <translation>交叉率</translation>
    </message>
    <message>
        <source>chance</source>
        <translation>概率</translation>
    </message>
    <message>
        <source>Fig. 3</source>
        <translation>图 3</translation>
    </message>
    <message>
        <source>The chance that two parents are crossed.</source>
        <translation>两个父代发生交叉的概率。</translation>
    </message>
    <message>
        <source>Mutation rate</source>
        <translation>变异率</translation>
    </message>
    <message>
        <source>Most random genes</source>
        <translation>随机基因数上限</translation>
    </message>
    <message>
        <source>points</source>
        <translation>个点</translation>
    </message>
    <message>
        <source>Slow leg</source>
        <translation>慢路段</translation>
    </message>
    <message>
        <source>min</source>
        <translation>分钟</translation>
    </message>
    <message>
        <source>Fitness counts a vehicle leg as slow when it takes longer than this.</source>
        <translation>车辆用时超过此值的路段，在适应度中算作慢路段。</translation>
    </message>
    <message>
        <source>CH threshold</source>
        <translation>CH 阈值</translation>
    </message>
    <message>
        <source>0 to 1</source>
        <translation>0 到 1</translation>
    </message>
    <message>
        <source>Best modes and waits</source>
        <translation>最佳方式和等待</translation>
    </message>
    <message>
        <source>Guided random chromosomes</source>
        <translation>有引导的随机染色体</translation>
    </message>
    <message>
        <source>Most random chromosomes follow an arc towards the destination.</source>
        <translation>大多数随机染色体沿一条弧线朝向终点。</translation>
    </message>
    <message>
        <source>Local search</source>
        <translation>局部搜索</translation>
    </message>
    <message>
        <source>One new chromosome in ten is improved gene by gene.</source>
        <translation>每十条新染色体中有一条被逐个基因地改进。</translation>
    </message>
    <message>
        <source>Diversity control</source>
        <translation>多样性控制</translation>
    </message>
    <message>
        <source>Stop when stalled</source>
        <translation>停滞即停止</translation>
    </message>
    <message>
        <source>The run ends after this many generations without a cheaper route. At 0 it never ends early.</source>
        <translation>连续这么多代没有更便宜的路线，运行就结束。为 0 时不提前结束。</translation>
    </message>
    <message>
        <source>0: never</source>
        <translation>0 为不停</translation>
    </message>
    <message>
        <source>Most evaluations</source>
        <translation>评估次数上限</translation>
    </message>
    <message>
        <source>0: default</source>
        <translation>0：默认</translation>
    </message>
    <message>
        <source>The search ends once it has priced this many chromosomes. At 0, a GA has no cap, and other searches get 20,000.</source>
        <translation>算过这么多条染色体的成本后，搜索就结束。为 0 时，遗传算法没有上限，其他搜索为 20,000 次。</translation>
    </message>
    <message>
        <source>Fitness</source>
        <translation>适应度</translation>
    </message>
    <message>
        <source>Fit, Eq. 13</source>
        <translation>Fit，式 13</translation>
    </message>
    <message>
        <source>Kind of crossover</source>
        <translation>交叉方式</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>关</translation>
    </message>
    <message>
        <source>On</source>
        <translation>对象</translation>
    </message>
    <message>
        <source>on: %1</source>
        <translation>开：%1</translation>
    </message>
    <message>
        <source>off: %1</source>
        <translation>关：%1</translation>
    </message>
    <message>
        <source>Carry the population over</source>
        <translation>沿用种群</translation>
    </message>
    <message>
        <source>Road km for each straight km, where there are no streets and no measured distance.</source>
        <translation>没有街道、也没有实测距离时，每公里直线距离对应的道路公里数。</translation>
    </message>
    <message>
        <source>Timing</source>
        <translation>时刻安排</translation>
    </message>
    <message>
        <source>How a search turns a chromosome into modes and departures. Usually the paper&apos;s GA has the two stages, and the others get the best modes and waits. Give all the same timing to compare the searches alone.</source>
        <translation>搜索怎样为染色体确定方式和出发时刻。通常论文的遗传算法用两个阶段，其他搜索用最佳的方式和等待。若只想比较搜索本身，请让大家使用相同的时刻安排。</translation>
    </message>
    <message>
        <source>Mutated genes</source>
        <translation>变异基因数</translation>
    </message>
    <message>
        <source>genes</source>
        <translation>个</translation>
    </message>
    <message>
        <source>How many genes one mutation replaces. The paper says &quot;several&quot;.</source>
        <translation>一次变异替换多少个基因。论文说的是“几个”。</translation>
    </message>
    <message>
        <source>The chance that a child mutates.</source>
        <translation>子代发生变异的概率。</translation>
    </message>
    <message>
        <source>Each chromosome gets its cheapest timetable, and a late one may breed. Off, it goes through the paper&apos;s two stages. The setting Timing overrides this.</source>
        <translation>每条染色体都配上成本最低的时刻表，超时的也可以繁衍。关闭后改用论文的两个阶段。“时刻安排”设置优先于此项。</translation>
    </message>
    <message>
        <source>Two stages</source>
        <translation>两个阶段</translation>
    </message>
    <message>
        <source>Best timing</source>
        <translation>最佳时刻</translation>
    </message>
    <message>
        <source>our choice</source>
        <translation>本软件自定</translation>
    </message>
    <message>
        <source>Sets the flow at which a leg is fastest: an offset of −1.5 makes a flow of 1.5 ideal. Speed is multiplied by exp(−(flow + σ)²).</source>
        <translation>决定流量为多少时路段最快：偏移为 −1.5 时，理想流量是 1.5。速度要乘以 exp(−(流量 + σ)²)。</translation>
    </message>
    <message>
        <source>The day is cut into this many slots, each with its own weather and traffic. The number must divide the day&apos;s 1440 minutes. Changing it resamples the day.</source>
        <translation>一天分成这么多个时段，每个时段有各自的天气和交通。这个数必须能整除一天的 1440 分钟。改变它会对这一天重新采样。</translation>
    </message>
    <message>
        <source>How strongly the weather slows vehicles and drones. The paper prints a scale of 1, at which level 3 slows a drone to 3 km/h. In the equations, w = scale × level.</source>
        <translation>天气使车辆和无人机减速的程度。论文给出的系数是 1，此时 3 级天气就会让无人机慢到 3 km/h。公式中 w = 系数 × 等级。</translation>
    </message>
    <message>
        <source>Few carriers serve a link that is much longer than this, which is why relaying pays. A link&apos;s flow is multiplied by exp(−distance / reach).</source>
        <translation>比这个距离长得多的路段很少有车辆或无人机经过，这正是中转划算的原因。路段流量要乘以 exp(−距离 / 衰减距离)。</translation>
    </message>
    <message>
        <source>No planner may use a leg that would take more slots than this.</source>
        <translation>耗时超过这么多时段的路段，任何规划器都不能使用。</translation>
    </message>
    <message>
        <source>What one minute in a vehicle costs.</source>
        <translation>车辆每分钟的成本。</translation>
    </message>
    <message>
        <source>How fast a drone flies before weather and flow slow it down.</source>
        <translation>无人机未受天气和流量影响时的速度。</translation>
    </message>
    <message>
        <source>The energy that a drone has for one leg, which limits its range. A leg needs 60 × distance / speed × energy use.</source>
        <translation>无人机飞一段可用的能量，它限制了航程。一段需要的能量为 60 × 距离 / 速度 × 能耗。</translation>
    </message>
    <message>
        <source>What one unit of energy costs. A drone leg costs minutes × energy use × price.</source>
        <translation>每单位能量的价格。无人机路段的成本为 分钟数 × 能耗 × 价格。</translation>
    </message>
    <message>
        <source>How much energy a drone uses in a minute. It sets both the drone&apos;s cost and its range.</source>
        <translation>无人机每分钟消耗的能量。它同时决定无人机的成本和航程。</translation>
    </message>
    <message>
        <source>The most that a drone can carry. A heavier parcel goes by vehicle.</source>
        <translation>无人机最多能载的重量。更重的包裹由车辆运送。</translation>
    </message>
    <message>
        <source>The score by which the GA chooses parents. The paper counts how many of a route&apos;s n legs are slow, and how many are too far for a drone.
As described: (1 − slow/(n+1)) × (1 − far/(n+1)).
As in our copy: slow × far / n, which rewards bad legs. Our copy of the paper is a damaged conversion, so the fault may be ours.
The memetic GA always goes by cost.</source>
        <translation>遗传算法据以选择父代的分数。论文统计一条路径的 n 个路段中有多少过慢、有多少对无人机过远。
按文字描述：(1 − 过慢/(n+1)) × (1 − 过远/(n+1))。
按我们的副本：过慢 × 过远 / n，这反而奖励差的路段。我们的论文副本在转换时已损坏，所以错可能在我们。
模因算法总是按成本选择。</translation>
    </message>
    <message>
        <source>How two parents are combined. The paper chooses among four kinds by how similar the parents are (ρ). Use one kind alone to see what it is worth.</source>
        <translation>两个父代如何组合。论文按父代的相似度（ρ）在四种交叉中选择。只用其中一种，可以看出它的作用。</translation>
    </message>
    <message>
        <source>After a surprise, the GA starts from its last population instead of a random one. Each chromosome loses the points that lie behind the parcel.</source>
        <translation>突发情况之后，遗传算法从上一次的种群而不是随机种群开始。每条染色体会去掉已在包裹身后的点。</translation>
    </message>
    <message>
        <source>This many of the fittest members pass into the next generation unchanged. The memetic GA keeps its best anyway.</source>
        <translation>这么多个适应度最高的个体原样进入下一代。模因算法本来就会保留最好的个体。</translation>
    </message>
    <message>
        <source>A random chromosome has at most this many stops between the origin and the destination. The paper sets no limit.</source>
        <translation>随机染色体在起点和终点之间最多有这么多个中转点。论文不设上限。</translation>
    </message>
    <message>
        <source>The paper&apos;s second stage adds drones to a route that was timed for vehicles. If they gain less than this, it also tries leaving each stop as early as possible (case 2). CH measures the gain.</source>
        <translation>论文的第二阶段把无人机加入按车辆排定时刻的路径。如果收益低于此值，它还会尝试在每一站尽早出发（情况 2）。CH 衡量这一收益。</translation>
    </message>
    <message>
        <source>Keeps the population varied: it admits no duplicates, drops near copies of the best members first, and adds random newcomers in each generation.</source>
        <translation>保持种群多样：不接纳重复个体，优先淘汰与最好个体近似的个体，并在每一代加入随机的新个体。</translation>
    </message>
    <message>
        <source>%1
Source: %2</source>
        <translation>%1
出处：%2</translation>
    </message>
    <message>
        <source>%1
It must be %2, and by default it is %3.</source>
        <translation>%1
它必须是%2，默认为 %3。</translation>
    </message>
    <message>
        <source>By likeness</source>
        <translation>按相似度</translation>
    </message>
    <message>
        <source>By planner</source>
        <translation>随规划器</translation>
    </message>
</context>
<context>
    <name>ParcelImporter</name>
    <message>
        <source>from and to</source>
        <translation>起点和终点</translation>
    </message>
    <message>
        <source>the file has %1 parcels, and a scenario holds at most %2.</source>
        <translation>文件中有 %1 件包裹，而一个场景最多容纳 %2 件。</translation>
    </message>
    <message>
        <source>There is no column for the release, so it is 08:00.</source>
        <translation>没有发布时刻列，因此取 08:00。</translation>
    </message>
    <message>
        <source>There is no column for the deadline, so it is 4 h after the release.</source>
        <translation>没有截止时刻列，因此取发布后 4 小时。</translation>
    </message>
    <message numerus="yes">
        <source>For %n of them, an end has no point nearby.</source>
        <translation>
            <numerusform>其中 %n 件的起点或终点附近没有中转点。</numerusform>
        </translation>
    </message>
    <message>
        <source>Times count from %1.</source>
        <translation>时间从 %1 算起。</translation>
    </message>
    <message>
        <source>it has a date, and the release has none</source>
        <translation>它带有日期，而发布时刻没有</translation>
    </message>
    <message>
        <source>it needs a time of day</source>
        <translation>需要给出时刻</translation>
    </message>
    <message>
        <source>all times must lie within 41 days of the first release</source>
        <translation>所有时间都必须在最早的发布时刻之后 41 天以内</translation>
    </message>
    <message>
        <source>the scenario&apos;s points have no longitude and latitude, so the parcels must name them.</source>
        <translation>场景的中转点没有经纬度，因此包裹必须直接指定中转点。</translation>
    </message>
    <message>
        <source>it must be after the release, by at most 48 h. For the next day, give the date or let the hours pass 24</source>
        <translation>必须晚于发布时刻，且相差不超过 48 小时。若在次日，请给出日期或让小时数超过 24</translation>
    </message>
    <message>
        <source>each parcel needs an id of its own</source>
        <translation>每件包裹都需要唯一的编号</translation>
    </message>
    <message numerus="yes">
        <source>For %n of them, the weight is missing and counts as 1 kg.</source>
        <translation>
            <numerusform>其中 %n 件缺少重量，按 1 公斤计。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Found %n parcel(s).</source>
        <translation>
            <numerusform>找到 %n 件包裹。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>These replace the scenario&apos;s %n parcel(s).</source>
        <translation>
            <numerusform>这些包裹将替换场景中原有的 %n 个包裹。</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no column for the weight, so it is 1 kg.</source>
        <translation>没有重量列，因此按 1 kg 计。</translation>
    </message>
    <message>
        <source>this place is not on the map</source>
        <translation>这个位置不在地图上</translation>
    </message>
    <message>
        <source>no van carries so much, so it is probably a code for a missing value</source>
        <translation>货车装不下这么重的包裹，它很可能是表示缺测的代码</translation>
    </message>
    <message>
        <source>The deadline has only a date, so it is the end of that day.</source>
        <translation>截止时刻只有日期，因此取当天结束时。</translation>
    </message>
    <message>
        <source>The release has no date, so it is on the day of the deadline.</source>
        <translation>发布时刻没有日期，因此取截止时刻的当天。</translation>
    </message>
    <message numerus="yes">
        <source>For %n of them, the scenario already has a parcel with the same ends, times and weight.</source>
        <translation>
            <numerusform>其中 %n 个包裹与场景中已有包裹的起终点、时间和重量都相同。</numerusform>
        </translation>
    </message>
    <message>
        <source>the numbers under &quot;%1&quot; may count from midnight or from the release. Give the release in the same way, or both as times such as 08:30.</source>
        <translation>“%1”列的数字可能从午夜算起，也可能从发布时刻算起。请用同样的方式给出发布时刻，或把两者都写成 08:30 这样的时间。</translation>
    </message>
    <message>
        <source>The numbers under &quot;%1&quot; are taken as the time since 00:00.</source>
        <translation>“%1”列的数字按自 00:00 起经过的时间处理。</translation>
    </message>
    <message>
        <source>column %1, &quot;%2&quot;, holds dates, and the times have none. Choose it for release_date or deadline_date, or choose none for those.</source>
        <translation>第 %1 列“%2”是日期，而时间没有日期。请把它选为 release_date 或 deadline_date，或为这两项选择 none（无）。</translation>
    </message>
    <message>
        <source>it must be a date such as 2024-05-01</source>
        <translation>必须是日期，如 2024-05-01</translation>
    </message>
</context>
<context>
    <name>PlanCommand</name>
    <message>
        <source>Plan the parcels of a scenario file</source>
        <translation>规划场景文件中的包裹</translation>
    </message>
    <message>
        <source>The scenario</source>
        <translation>场景</translation>
    </message>
    <message>
        <source>The planner (default paper, the two-stage GA)</source>
        <translation>算法（默认 paper，即两阶段遗传算法）</translation>
    </message>
    <message>
        <source>Chromosomes in the GA&apos;s population (default: the file&apos;s, or 100)</source>
        <translation>种群中的染色体数（默认取文件中的值，或 100）</translation>
    </message>
    <message>
        <source>Generations after the first (default: the file&apos;s, or 200)</source>
        <translation>初始代之后的代数（默认取文件中的值，或 200）</translation>
    </message>
    <message>
        <source>Plan this parcel only</source>
        <translation>只规划这件包裹</translation>
    </message>
    <message>
        <source>Print a scenario&apos;s points as CSV</source>
        <translation>以 CSV 格式输出场景的中转点</translation>
    </message>
    <message>
        <source>%1: --parcel is &quot;%2&quot;: no parcel has this id.</source>
        <translation>%1：--parcel 为“%2”：没有包裹使用这个编号。</translation>
    </message>
    <message>
        <source>Stop after this many generations without a cheaper route (default: the file&apos;s, or 0 for never)</source>
        <translation>连续这么多代没有更便宜的路线就停止（默认取文件中的值，或 0 表示不提前停止）</translation>
    </message>
    <message>
        <source>--script goes with --planner paper or memetic, not with %1.</source>
        <translation>--script 只能与 --planner paper 或 memetic 同用，不能与 %1 同用。</translation>
    </message>
    <message>
        <source>warning: the script is a whole search, so --planner has no effect.</source>
        <translation>警告：这个脚本是完整的搜索，--planner 不起作用。</translation>
    </message>
    <message>
        <source>warning: %1 has no effect on %2.</source>
        <translation>警告：%1 对 %2 不起作用。</translation>
    </message>
    <message>
        <source>A Python file with operators or a whole search. It runs with your rights</source>
        <translation>含有算子或完整搜索的 Python 文件。它以你的权限运行</translation>
    </message>
    <message>
        <source>Other settings of the search, such as tournament=1</source>
        <translation>搜索的其他设置，例如 tournament=1</translation>
    </message>
    <message>
        <source>The output format (default table). history is a search&apos;s convergence, as CSV</source>
        <translation>输出格式（默认 table）。history 是搜索的收敛过程，格式为 CSV</translation>
    </message>
    <message>
        <source>How a parcel meets surprises (default replan)</source>
        <translation>包裹如何应对突发情况（默认 replan）</translation>
    </message>
    <message>
        <source>The most chromosomes to evaluate (default: the file&apos;s, or no limit for a GA and 20000 for others)</source>
        <translation>最多评价的染色体数（默认取文件中的值；否则遗传算法不限，其他算法为 20000）</translation>
    </message>
    <message>
        <source>The fitness function, as a reading of Eq. 13 (default: the file&apos;s, or text)</source>
        <translation>适应度函数，即对式 13 的理解（默认取文件中的值，否则为 text）</translation>
    </message>
</context>
<context>
    <name>PlannerTable</name>
    <message>
        <source>For each generation:</source>
        <translation>对每一代：</translation>
    </message>
    <message>
        <source>Pick two parents, each by a tournament</source>
        <translation>用锦标赛各选出一个父代，共两个</translation>
    </message>
    <message>
        <source>Sometimes mutate a child</source>
        <translation>以一定概率使子代变异</translation>
    </message>
    <message>
        <source>For each new chromosome:</source>
        <translation>对每条新染色体：</translation>
    </message>
    <message>
        <source>Two-stage GA</source>
        <translation>两阶段遗传算法</translation>
    </message>
    <message>
        <source>Keep the fittest chromosome</source>
        <translation>保留适应度最高的染色体</translation>
    </message>
    <message>
        <source>Pass on a child that equals its parent</source>
        <translation>与父代相同的子代直接进入下一代</translation>
    </message>
    <message>
        <source>Fill the free places with random chromosomes</source>
        <translation>用随机染色体补足空位</translation>
    </message>
    <message>
        <source>Stage 1: drive it by vehicle, and drop it if late (Eq. 6, 9)</source>
        <translation>第一阶段：由车辆配送，超时则淘汰（式 6、9）</translation>
    </message>
    <message>
        <source>Stage 2, case 1: keep the times, fly where cheaper (Fig. 4)</source>
        <translation>第二阶段情况 1：时刻不变，便宜处改飞（图 4）</translation>
    </message>
    <message>
        <source>Memetic GA</source>
        <translation>模因算法</translation>
    </message>
    <message>
        <source>Draw a few random newcomers</source>
        <translation>随机引入少量新个体</translation>
    </message>
    <message>
        <source>Keep the cheapest, but few near copies of the leaders</source>
        <translation>保留最便宜的，但少留与领先者雷同的</translation>
    </message>
    <message>
        <source>Sometimes improve it by local search</source>
        <translation>以一定概率用局部搜索改进</translation>
    </message>
    <message>
        <source>Skip it if the population has it already</source>
        <translation>种群中已有的则跳过</translation>
    </message>
    <message>
        <source>Give it its best modes and waits</source>
        <translation>为它配上最佳的方式和等待</translation>
    </message>
    <message>
        <source>Nearest next</source>
        <translation>最短距离优先</translation>
    </message>
    <message>
        <source>Cheapest next</source>
        <translation>最小成本优先</translation>
    </message>
    <message>
        <source>Proven optimum</source>
        <translation>已证最优解</translation>
    </message>
    <message>
        <source>Annealing</source>
        <translation>模拟退火</translation>
    </message>
    <message>
        <source>Until the evaluations are spent:</source>
        <translation>直到评估次数用完：</translation>
    </message>
    <message>
        <source>Insert, remove or replace a point, or swap two</source>
        <translation>插入、删除或替换一个点，或交换两个点</translation>
    </message>
    <message>
        <source>Remember the cheapest route so far</source>
        <translation>记住目前最便宜的路径</translation>
    </message>
    <message>
        <source>Lower the temperature T a little</source>
        <translation>把温度 T 降低一点</translation>
    </message>
    <message>
        <source>First temperature</source>
        <translation>初始温度</translation>
    </message>
    <message>
        <source>Last temperature</source>
        <translation>最终温度</translation>
    </message>
    <message>
        <source>The temperature falls to this by the same factor with each evaluation.</source>
        <translation>每评估一次，温度按同一比例下降，直到这个值。</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>拒绝</translation>
    </message>
    <message>
        <source>Temperature (%)</source>
        <translation>温度（%）</translation>
    </message>
    <message>
        <source>Ant colony</source>
        <translation>蚁群算法</translation>
    </message>
    <message>
        <source>Give every link the most pheromone</source>
        <translation>给每条连线最多的信息素</translation>
    </message>
    <message>
        <source>Each ant walks, drawn by pheromone and small detours</source>
        <translation>每只蚂蚁出发，偏爱信息素多、绕路少的连线</translation>
    </message>
    <message>
        <source>Give each walk its best modes and waits</source>
        <translation>给每条路径排定最佳的方式和等待</translation>
    </message>
    <message>
        <source>Pheromone evaporates, but never below the least</source>
        <translation>信息素挥发，但不低于下限</translation>
    </message>
    <message>
        <source>The round&apos;s best ant lays pheromone on its links</source>
        <translation>本轮最好的蚂蚁在走过的连线上留下信息素</translation>
    </message>
    <message>
        <source>After 40 rounds without a gain, start afresh</source>
        <translation>连续 40 轮没有改进，就重新开始</translation>
    </message>
    <message>
        <source>Ants</source>
        <translation>蚂蚁数</translation>
    </message>
    <message>
        <source>How many ants walk in each round.</source>
        <translation>每一轮有多少只蚂蚁出发。</translation>
    </message>
    <message>
        <source>Evaporation</source>
        <translation>挥发率</translation>
    </message>
    <message>
        <source>The share of its pheromone that a link loses in each round.</source>
        <translation>每一轮连线失去的信息素比例。</translation>
    </message>
    <message>
        <source>Least pheromone</source>
        <translation>信息素下限</translation>
    </message>
    <message>
        <source>Sight</source>
        <translation>视力</translation>
    </message>
    <message>
        <source>Pheromone</source>
        <translation>信息素</translation>
    </message>
    <message>
        <source>The thicker a link, the more pheromone it has beyond the unused ones.</source>
        <translation>连线越粗，它比没人走的连线多出的信息素越多。</translation>
    </message>
    <message>
        <source>A new best</source>
        <translation>新的最优</translation>
    </message>
    <message>
        <source>An ant&apos;s route</source>
        <translation>一只蚂蚁的路径</translation>
    </message>
    <message>
        <source>Random search</source>
        <translation>随机搜索</translation>
    </message>
    <message>
        <source>Draw a length, and that many points, blindly</source>
        <translation>盲目地抽一个长度，再抽那么多个点</translation>
    </message>
    <message>
        <source>Latest draw</source>
        <translation>最近一次抽取</translation>
    </message>
    <message>
        <source>The latest draw. It owes nothing to the ones before.</source>
        <translation>最近一次抽取。它与之前的抽取毫无关系。</translation>
    </message>
    <message>
        <source>Forgotten</source>
        <translation>已丢弃</translation>
    </message>
    <message>
        <source>My script</source>
        <translation>我的脚本</translation>
    </message>
    <message>
        <source>The script proposes a chromosome</source>
        <translation>脚本提出一条染色体</translation>
    </message>
    <message>
        <source>Latest route</source>
        <translation>最近的路径</translation>
    </message>
    <message>
        <source>The latest route that the script evaluated.</source>
        <translation>脚本最近评估的路径。</translation>
    </message>
    <message>
        <source>Evaluated</source>
        <translation>已评估</translation>
    </message>
    <message>
        <source>Start with the direct leg, at a high temperature T</source>
        <translation>从直达路段和较高的温度 T 开始</translation>
    </message>
    <message>
        <source>If it is no more costly, accept the move</source>
        <translation>若成本不增加，则接受该移动</translation>
    </message>
    <message>
        <source>If it is Δ % more costly, accept it with chance exp(−Δ / T)</source>
        <translation>若成本高出 Δ %，则以概率 exp(−Δ / T) 接受</translation>
    </message>
    <message>
        <source>At the start, a move that is this much more costly is accepted about one time in three.</source>
        <translation>开始时，成本高出这么多的移动大约每三次被接受一次。</translation>
    </message>
    <message>
        <source>Its present route</source>
        <translation>当前路线</translation>
    </message>
    <message>
        <source>The thick line is its present route, and the thin line the last move that it refused.</source>
        <translation>粗线是当前路线，细线是最近一次被拒绝的移动。</translation>
    </message>
    <message>
        <source>Not more costly: accepted</source>
        <translation>成本不增：接受</translation>
    </message>
    <message>
        <source>More costly: accepted</source>
        <translation>成本更高：接受</translation>
    </message>
    <message>
        <source>The least pheromone on a link, as a share of the most. It keeps every link possible.</source>
        <translation>连线上信息素的下限，以上限的比例表示。它使每条连线都有被选中的可能。</translation>
    </message>
    <message>
        <source>How strongly an ant avoids a detour. At 0, it follows pheromone alone. The usual symbol is β.</source>
        <translation>蚂蚁避开绕路的程度。为 0 时只跟随信息素。常用符号为 β。</translation>
    </message>
    <message>
        <source>If that changed little (Eq. 15), case 2: leave when ready (Fig. 5)</source>
        <translation>若变化很小（式 15），情况 2：就绪即出发（图 5）</translation>
    </message>
    <message>
        <source>Cross them, in a way that suits how alike they are (Eq. 14)</source>
        <translation>按两者的相似程度选择方式进行交叉（式 14）</translation>
    </message>
    <message>
        <source>Remember the cheapest chromosome so far</source>
        <translation>记住迄今成本最低的染色体</translation>
    </message>
</context>
<context>
    <name>PointColumns</name>
    <message numerus="yes">
        <source>%n row(s) left out, which location_type or parent_station marks as part of a station.</source>
        <translation>
            <numerusform>略去了 %n 行：location_type 或 parent_station 表明它们是某个车站的一部分。</numerusform>
        </translation>
    </message>
    <message>
        <source>The names are taken from column %1, whose texts differ from row to row.</source>
        <translation>名称取自第 %1 列，该列各行的文字互不相同。</translation>
    </message>
    <message>
        <source>x and y may be degrees. If so, choose which comes first. If they are planar, give a scale.</source>
        <translation>x 和 y 可能是经纬度。若是，请选择哪个在前；若是平面坐标，请给出比例。</translation>
    </message>
    <message>
        <source>x and y are taken as longitude and latitude. If they are planar, give a scale.</source>
        <translation>x 和 y 被视为经度和纬度。如果它们是平面坐标，请给出比例。</translation>
    </message>
    <message>
        <source>x and y are taken as latitude and longitude. If they are planar, give a scale.</source>
        <translation>x 和 y 按纬度、经度读取。若是平面坐标，请给出比例。</translation>
    </message>
    <message>
        <source>Longitude comes first, judging by the numbers.</source>
        <translation>根据数值判断，经度在前。</translation>
    </message>
    <message>
        <source>Latitude comes first, judging by the numbers.</source>
        <translation>根据数值判断，纬度在前。</translation>
    </message>
    <message>
        <source>row %1: nothing says whether longitude or latitude comes first. Choose the order.</source>
        <translation>第 %1 行：无法判断经度和纬度哪个在前。请选择顺序。</translation>
    </message>
</context>
<context>
    <name>PointImporter</name>
    <message>
        <source>longitude and latitude, or x and y</source>
        <translation>经度和纬度或 x 和 y</translation>
    </message>
    <message>
        <source>the file has no points or polygons. Lines can be imported as a base map.</source>
        <translation>文件中没有点或多边形。线可以作为底图导入。</translation>
    </message>
    <message>
        <source>Kept %1 well-spread points of %2.</source>
        <translation>从 %2 个点中保留了分布均匀的 %1 个。</translation>
    </message>
    <message>
        <source>the file has %1 rows. The limit for points is %2, even when thinning.</source>
        <translation>文件有 %1 行。即使精简，中转点的上限也是 %2 行。</translation>
    </message>
    <message>
        <source>the file has %1 points, and there is room for %2. Choose how many to keep.</source>
        <translation>文件中有 %1 个点，而只能容纳 %2 个。请选择保留多少个。</translation>
    </message>
    <message>
        <source>it must be a longitude and a latitude, in degrees</source>
        <translation>必须是以度为单位的经度和纬度</translation>
    </message>
    <message>
        <source>0, 0 lies in the ocean, and usually stands for an unknown place</source>
        <translation>0, 0 位于海上，通常表示位置未知</translation>
    </message>
    <message>
        <source>the scenario&apos;s points have no longitude and latitude, so these cannot be placed among them.</source>
        <translation>场景的中转点没有经纬度，因此无法把这些点放到它们之中。</translation>
    </message>
    <message>
        <source>The points reach %1 km from their middle. The model is made for a city, and legs over about 20 km are too slow to exist.</source>
        <translation>这些点距其中心最远 %1 公里。模型是为城市设计的，约 20 公里以上的路段会因太慢而不存在。</translation>
    </message>
    <message>
        <source>Scale: %1 km for each unit, so the points span %2 km.</source>
        <translation>比例：每单位 %1 公里，这些点的跨度为 %2 公里。</translation>
    </message>
    <message>
        <source>at this scale the points span more than %1 km. Choose a smaller one.</source>
        <translation>按此比例，这些点的跨度超过 %1 公里。请选择更小的比例。</translation>
    </message>
    <message numerus="yes">
        <source>Found %n point(s).</source>
        <translation>
            <numerusform>找到 %n 个中转点。</numerusform>
        </translation>
    </message>
    <message>
        <source>Added points come without the instance&apos;s parcels and distances.</source>
        <translation>添加中转点时，不会导入算例中的包裹和距离。</translation>
    </message>
    <message>
        <source>The coordinates are those of a map&apos;s grid, and are taken as metres. If they are not, give a scale.</source>
        <translation>这些是地图网格坐标，按米读取。若不是，请给出比例。</translation>
    </message>
    <message>
        <source>the coordinates look like a map&apos;s grid, and name no unit. Choose the scale: 0.001 for metres, or 0.0003048 for feet.</source>
        <translation>这些坐标像是地图网格坐标，但没有单位。请选择比例：米为 0.001，英尺为 0.0003048。</translation>
    </message>
    <message>
        <source>The coordinates name no unit, and are taken as km.</source>
        <translation>坐标没有单位，按 km 读取。</translation>
    </message>
    <message>
        <source>the coordinates name no unit, and must match the points that are there. Choose the scale.</source>
        <translation>坐标没有单位，且必须与已有中转点一致。请选择比例。</translation>
    </message>
    <message>
        <source>The coordinates name no unit, so they are fitted to a city of %1 km. For metres, give a scale of 0.001.</source>
        <translation>坐标没有单位，因此缩放为 %1 km 的城市。若单位是米，请把比例设为 0.001。</translation>
    </message>
    <message>
        <source>Far from all others, and left out: %1.</source>
        <translation>远离其他所有中转点，已略去：%1。</translation>
    </message>
    <message>
        <source>Far from all others: %1. Check the place, or leave out bad rows.</source>
        <translation>远离其他所有中转点：%1。请检查位置，或选择略去有误的行。</translation>
    </message>
    <message>
        <source>%1 lies more than %2 km from the other points.</source>
        <translation>%1与其他中转点相距超过 %2 km。</translation>
    </message>
    <message>
        <source>Some ids are missing, repeated or taken, so the points are numbered cs1, cs2 and so on.</source>
        <translation>有些编号缺失、重复或已被占用，因此中转点依次编号为 cs1、cs2 等。</translation>
    </message>
    <message>
        <source>In the scenario already, with the same name and place, and left out: %1.</source>
        <translation>场景中已有名称和位置都相同的中转点，已略去：%1。</translation>
    </message>
    <message>
        <source>Added at the very place of another point: %1.</source>
        <translation>添加的位置与另一个中转点重合：%1。</translation>
    </message>
    <message>
        <source>Ids that are missing, repeated or taken are replaced: %1.</source>
        <translation>缺失、重复或已被占用的编号已替换：%1。</translation>
    </message>
</context>
<context>
    <name>PropertyTable</name>
    <message>
        <source>Only the first %1 properties are columns. Left out: %2.</source>
        <translation>只有前 %1 个属性成为列。已略去：%2。</translation>
    </message>
</context>
<context>
    <name>PythonProcess</name>
    <message>
        <source>Scripts need Python 3, and %1 could not be started: %2</source>
        <translation>脚本需要 Python 3，但 %1 无法启动：%2</translation>
    </message>
    <message>
        <source>Python crashed or was killed</source>
        <translation>Python 崩溃或被终止</translation>
    </message>
    <message>
        <source>Python ended with exit code %1</source>
        <translation>Python 已结束，退出码为 %1</translation>
    </message>
    <message>
        <source>The script has printed 1 MB. The rest of this run&apos;s output is dropped.</source>
        <translation>脚本已输出 1 MB。本次运行其余的输出将被丢弃。</translation>
    </message>
</context>
<context>
    <name>PythonRun</name>
    <message>
        <source>a finite number</source>
        <translation>一个有限的数</translation>
    </message>
    <message>
        <source>a whole number from 0 to %1</source>
        <translation>0 到 %1 的整数</translation>
    </message>
    <message>
        <source>two lists of point ids</source>
        <translation>两个中转点编号列表</translation>
    </message>
    <message>
        <source>a list of point ids</source>
        <translation>一个中转点编号列表</translation>
    </message>
    <message>
        <source>it returned %1, and must return %2</source>
        <translation>它返回了 %1，而必须返回%2</translation>
    </message>
    <message>
        <source>no point has the id %1</source>
        <translation>没有编号为 %1 的中转点</translation>
    </message>
    <message>
        <source>it kept evaluating, and did not return within the time-out</source>
        <translation>它一直在评估，没有在时限内返回</translation>
    </message>
    <message>
        <source>its answer could not be read</source>
        <translation>无法读取它的应答</translation>
    </message>
    <message>
        <source>Note: mutate() returned genes that repeat a point, or hold the origin or the destination. Every such result is dropped.</source>
        <translation>提示：mutate() 返回的基因有重复的点，或含有起点、终点。这样的结果一律丢弃。</translation>
    </message>
    <message>
        <source>Note: search() never called problem.evaluate(). Only evaluated routes count, and what it returns does not.</source>
        <translation>提示：search() 从未调用 problem.evaluate()。只有评估过的路径才算数，它的返回值不算。</translation>
    </message>
</context>
<context>
    <name>PythonScript</name>
    <message>
        <source>%1: %2() is not called by Relay Lab. To be an operator, it must be named %3().</source>
        <translation>%1：Relay Lab 不会调用 %2()。要成为算子，它必须命名为 %3()。</translation>
    </message>
    <message>
        <source>%1 has a search(), so Relay Lab does not call its %2().</source>
        <translation>%1 含有 search()，所以 Relay Lab 不调用它的 %2()。</translation>
    </message>
    <message>
        <source>%1 defines none of fitness(), select(), crossover(), mutate() and search().</source>
        <translation>%1 没有定义 fitness()、select()、crossover()、mutate() 和 search() 中的任何一个。</translation>
    </message>
    <message>
        <source>Scripts need Python 3, and none was found. Install it, or set RELAYLAB_PYTHON to its program. Everything else works without it.</source>
        <translation>脚本需要 Python 3，但没有找到。请安装它，或把 RELAYLAB_PYTHON 设为它的程序。其他功能都不需要它。</translation>
    </message>
    <message>
        <source>Note: %1 does not work as Python 3, so the script runs in %2.</source>
        <translation>注意：%1 不能作为 Python 3 使用，因此脚本改在 %2 中运行。</translation>
    </message>
</context>
<context>
    <name>PythonSession</name>
    <message>
        <source>Scripts need Python 3, and %1 did not answer as one.</source>
        <translation>脚本需要 Python 3，但 %1 的应答不像 Python 3。</translation>
    </message>
    <message>
        <source>its answer was garbled, perhaps by a child process that prints</source>
        <translation>它的应答被打乱了，可能是某个子进程在输出</translation>
    </message>
    <message>
        <source>it ran out of memory, of which a script may have 2 GB</source>
        <translation>内存耗尽。一个脚本最多可用 2 GB</translation>
    </message>
    <message>
        <source>no answer within the time-out of %1 s</source>
        <translation>在 %1 秒的时限内没有应答</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1，第 %2 行</translation>
    </message>
    <message>
        <source>%1, while it was loaded: %2</source>
        <translation>%1，加载时：%2</translation>
    </message>
    <message>
        <source>%1, in %2(): %3</source>
        <translation>%1，在 %2() 中：%3</translation>
    </message>
    <message>
        <source>Note: %1 was killed, since it had not ended %2 s after its run. One of its threads, child processes or exit handlers was still busy.</source>
        <translation>注意：%1 在运行结束 %2 秒后仍未退出，已被强制终止。它的某个线程、子进程或退出处理函数仍在运行。</translation>
    </message>
</context>
<context>
    <name>RaceCommand</name>
    <message>
        <source>--scenario cannot go with the options for generated cities.</source>
        <translation>--scenario 不能与生成城市的选项同用。</translation>
    </message>
    <message>
        <source>A planner or a Python script, perhaps with settings and a name: annealing, mine.py, memetic:script=mine.py, paper:tournament=1,elites=0,name=blind</source>
        <translation>规划器或 Python 脚本，可带设置和名称：annealing、mine.py、memetic:script=mine.py、paper:tournament=1,elites=0,name=blind</translation>
    </message>
    <message>
        <source>Runs on each parcel (default %1)</source>
        <translation>每个包裹的运行次数（默认 %1）</translation>
    </message>
    <message>
        <source>Generated cities (default %1)</source>
        <translation>生成的城市数（默认 %1）</translation>
    </message>
    <message>
        <source>Race on this file&apos;s parcels instead. It may be given several times</source>
        <translation>改用这个文件里的包裹比赛。可多次给出</translation>
    </message>
    <message>
        <source>Race planners and scripts at equal evaluations</source>
        <translation>让规划器和脚本以相同的评估次数比赛</translation>
    </message>
    <message>
        <source>--set cannot fix %1. A race takes --evaluations.</source>
        <translation>--set 不能固定 %1。竞赛请用 --evaluations。</translation>
    </message>
    <message>
        <source>Parameters of the model, and settings that all entrants start from, such as timing=best</source>
        <translation>模型的参数，以及所有参赛者的初始设置，例如 timing=best</translation>
    </message>
    <message>
        <source>Chromosomes that each run may evaluate (default %1)</source>
        <translation>每次运行可评价的染色体数（默认 %1）</translation>
    </message>
</context>
<context>
    <name>RaceFolder</name>
    <message>
        <source>%1 holds a race that began with another version of %2. Put that version back, or choose another folder.</source>
        <translation>%1 中的竞赛是用另一个版本的 %2 开始的。请恢复那个版本，或另选一个文件夹。</translation>
    </message>
    <message>
        <source>These scenarios are too large for one race.</source>
        <translation>这些场景太大，无法放入一场竞赛。</translation>
    </message>
    <message>
        <source>a cost of %1 at evaluation %2</source>
        <translation>成本 %1（第 %2 次评估）</translation>
    </message>
    <message>
        <source>nothing more up to evaluation %1</source>
        <translation>直到第 %1 次评估都没有更好的路线</translation>
    </message>
    <message>
        <source>the optimum is %1, not %2</source>
        <translation>最优值是 %1，而不是 %2</translation>
    </message>
    <message>
        <source>%1 finds %2, not %3</source>
        <translation>%1 的结果是“%2”，而不是“%3”</translation>
    </message>
    <message>
        <source>%1, which %2 imports</source>
        <translation>%1（由 %2 导入）</translation>
    </message>
    <message>
        <source>%1 holds a race whose results are no longer the same. In its trial %2, %3. A file or a package that a script uses may have changed since Relay Lab %4 began it. Put that back, or choose another folder.</source>
        <translation>%1 中的竞赛已无法得到相同的结果。在它的试验 %2 中，%3。自 Relay Lab %4 开始这场竞赛以来，脚本用到的某个文件或软件包可能已经改变。请将其恢复，或另选一个文件夹。</translation>
    </message>
    <message>
        <source>%1 gives other results each time with the same seed, so its recorded results cannot be checked.</source>
        <translation>%1 用同一个种子每次得到的结果都不同，因此无法核对它已记录的结果。</translation>
    </message>
    <message>
        <source>%1 Its scripts were not run.</source>
        <translation>%1其中的脚本没有运行。</translation>
    </message>
</context>
<context>
    <name>ScenarioReader</name>
    <message>
        <source>a scenario has the format &quot;%1&quot;</source>
        <translation>场景的格式应为 &quot;%1&quot;</translation>
    </message>
    <message>
        <source>the file is from a newer Relay Lab, and this one reads up to version %1</source>
        <translation>文件来自更新版本的 Relay Lab，本程序最高只能读取版本 %1</translation>
    </message>
    <message>
        <source>%1 is an unknown key. It is kept, and has no effect.</source>
        <translation>%1 是未知的键。它会被保留，但不起作用。</translation>
    </message>
    <message>
        <source>%1 is an unknown key, found %2 times. It is kept, and has no effect.</source>
        <translation>%1 是未知的键，共出现 %2 次。它会被保留，但不起作用。</translation>
    </message>
    <message>
        <source>it must divide the 1440 minutes of a day</source>
        <translation>必须能整除一天的 1440 分钟</translation>
    </message>
    <message>
        <source>its length is %1, and the day has %2 slots</source>
        <translation>其长度为 %1，而一天有 %2 个时段</translation>
    </message>
    <message>
        <source>it must be a number, a list of %1 numbers, or a slope and an intercept</source>
        <translation>必须是一个数、%1 个数的列表，或斜率和截距</translation>
    </message>
    <message>
        <source>it reaches %1 in slot %2, and must be %3</source>
        <translation>它在第 %2 时段达到 %1，但必须是%3</translation>
    </message>
    <message>
        <source>a link must join two different points</source>
        <translation>路段必须连接两个不同的中转点</translation>
    </message>
    <message>
        <source>this link is repeated, as %1 has the same ends</source>
        <translation>此路段重复，%1 的两端与它相同</translation>
    </message>
    <message>
        <source>it must be &quot;storm&quot;, &quot;jam&quot; or &quot;no_fly&quot;</source>
        <translation>必须是 &quot;storm&quot;、&quot;jam&quot; 或 &quot;no_fly&quot;</translation>
    </message>
    <message>
        <source>it must be a point&apos;s id in double quotes, or a place with x and y</source>
        <translation>必须是双引号中的中转点编号，或带 x 和 y 的位置</translation>
    </message>
    <message>
        <source>it must be after the release, %1. For the next day, let the hours pass 24</source>
        <translation>必须晚于发布时刻 %1。若在次日，请让小时数超过 24</translation>
    </message>
    <message>
        <source>it must be at most %1 after the release, %2</source>
        <translation>最多只能比发布时刻 %2 晚 %1</translation>
    </message>
    <message>
        <source>it must be a pair [x, y]</source>
        <translation>必须是一对 [x, y]</translation>
    </message>
    <message>
        <source>an id cannot be empty</source>
        <translation>编号不能为空</translation>
    </message>
    <message>
        <source>this id is repeated, as %1 already has it</source>
        <translation>编号重复，%1 已经使用了它</translation>
    </message>
    <message>
        <source>this id is unknown, as no point has it</source>
        <translation>未知的编号，没有中转点使用它</translation>
    </message>
    <message>
        <source>%1 The saved planner, seed, pins and routes are left out.</source>
        <translation>%1已略去保存的算法、种子、固定的运行和路线。</translation>
    </message>
</context>
<context>
    <name>SettingDifferences</name>
    <message>
        <source>the number of its %1 is %2, not %3</source>
        <translation>它的 %1 有 %2 项，而不是 %3 项</translation>
    </message>
    <message>
        <source>and more</source>
        <translation>还有其他不同</translation>
    </message>
    <message>
        <source>the default</source>
        <translation>默认值</translation>
    </message>
    <message>
        <source>it differs in %1</source>
        <translation>它的 %1 不同</translation>
    </message>
    <message>
        <source>its %1 is %2, not %3</source>
        <translation>它的 %1 是 %2，而不是 %3</translation>
    </message>
</context>
<context>
    <name>Shapefile</name>
    <message>
        <source>The shapefile&apos;s .dbf is missing, so the places have no names.</source>
        <translation>缺少 Shapefile 的 .dbf 文件，因此地点没有名称。</translation>
    </message>
    <message>
        <source>%1 is damaged or cut off.</source>
        <translation>%1 已损坏或不完整。</translation>
    </message>
    <message>
        <source>a shapefile is several files. Import the .shp from its folder, or a zip of them all.</source>
        <translation>Shapefile 由多个文件组成。请从其所在文件夹导入 .shp，或导入包含全部文件的 zip。</translation>
    </message>
    <message>
        <source>%1 is missing. A shapefile cannot be read without it.</source>
        <translation>缺少 %1。没有它就无法读取 Shapefile。</translation>
    </message>
    <message>
        <source>the shapefile has %1 shapes, and its .dbf has %2 rows. They do not belong together.</source>
        <translation>Shapefile 有 %1 个图形，而其 .dbf 有 %2 行。两者不匹配。</translation>
    </message>
    <message numerus="yes">
        <source>%n text(s) with letters that are not valid %1. Check the encoding.</source>
        <translation>
            <numerusform>%n 段文本含有不是有效 %1 的字符。请检查编码。</numerusform>
        </translation>
    </message>
    <message>
        <source>shape %1 is damaged or cut off.</source>
        <translation>图形 %1 已损坏或不完整。</translation>
    </message>
    <message>
        <source>shape %1 is not a point, a line or a polygon.</source>
        <translation>图形 %1 不是点、线或多边形。</translation>
    </message>
</context>
<context>
    <name>Source</name>
    <message>
        <source>there is no layer &quot;%1&quot;. The file has: %2.</source>
        <translation>没有图层“%1”。文件包含：%2。</translation>
    </message>
    <message>
        <source>Layer: %1. Not used, unless chosen as the sheet: %2.</source>
        <translation>图层：%1。以下图层未使用，可将其选为工作表：%2。</translation>
    </message>
</context>
<context>
    <name>StepChecker</name>
    <message>
        <source>the text</source>
        <translation>正文</translation>
    </message>
    <message>
        <source>the notes</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>the formula</source>
        <translation>公式</translation>
    </message>
    <message>
        <source>claim %1</source>
        <translation>第 %1 条断言</translation>
    </message>
    <message>
        <source>bar %1</source>
        <translation>第 %1 根条形</translation>
    </message>
    <message>
        <source>entrant %1</source>
        <translation>第 %1 个参赛者</translation>
    </message>
    <message>
        <source>a lesson&apos;s race has at most %1 entrants.</source>
        <translation>课程中的竞赛最多有 %1 个参赛者。</translation>
    </message>
    <message>
        <source>the generation</source>
        <translation>代数</translation>
    </message>
    <message>
        <source>the run ends at generation %1.</source>
        <translation>运行在第 %1 代结束。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known fact, such as exact.cost or P2.paper.gap@3.</source>
        <translation>“%1”不是已知的数值名称，例如 exact.cost 或 P2.paper.gap@3。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is about a step that was deleted. Change or remove it.</source>
        <translation>“%1”引用了已删除的步骤。请修改或删除它。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is about a step that the lesson does not have.</source>
        <translation>“%1”引用了本课没有的步骤。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is about a parcel or a point that the step does not have.</source>
        <translation>“%1”引用了这一步没有的包裹或点。</translation>
    </message>
    <message>
        <source>%1 in the language %2</source>
        <translation>%1（语言 %2）</translation>
    </message>
    <message>
        <source>the lesson has no picture called &quot;%1&quot;.</source>
        <translation>本课没有名为“%1”的图片。</translation>
    </message>
    <message>
        <source>it must compare two facts or numbers, as in &quot;exact.cost &lt; nearest.cost&quot;.</source>
        <translation>它必须比较两个数值名称或数字，例如“exact.cost &lt; nearest.cost”。</translation>
    </message>
    <message>
        <source>Step %1, %2: %3</source>
        <translation>第 %1 步，%2：%3</translation>
    </message>
    <message>
        <source>A lesson needs at least one step.</source>
        <translation>一节课至少需要一个步骤。</translation>
    </message>
    <message>
        <source>Homework needs at least one exercise or question.</source>
        <translation>作业至少需要一道练习或一个问题。</translation>
    </message>
</context>
<context>
    <name>SweepNames</name>
    <message>
        <source>Transit points</source>
        <translation>中转点数量</translation>
    </message>
    <message>
        <source>Mean deadline (h)</source>
        <translation>平均截止时刻（小时）</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Surprises</source>
        <translation>突发情况数</translation>
    </message>
    <message>
        <source>Warning time (min)</source>
        <translation>预警时间（分钟）</translation>
    </message>
</context>
<context>
    <name>SweepText</name>
    <message>
        <source>%1 shows no clear difference in cost whether %2 is %3 or %4 (%5).</source>
        <translation>%2 取 %3 或 %4，%1 的成本没有明显差别（%5）。</translation>
    </message>
    <message>
        <source>%1 shows no clear difference in success whether %2 is %3 or %4 (%5).</source>
        <translation>%2 取 %3 或 %4，%1 的成功率没有明显差别（%5）。</translation>
    </message>
    <message>
        <source>%1 delivers no parcel both when %2 is %3 and when it is %4, so there are no costs to compare.</source>
        <translation>没有哪个包裹在 %2 取 %3 和取 %4 时都被 %1 送达，所以没有成本可比。</translation>
    </message>
    <message>
        <source>%1 costs the same in every repeat whether %2 is %3 or %4.</source>
        <translation>%2 取 %3 或 %4，%1 在每次重复中的成本都相同。</translation>
    </message>
    <message>
        <source>%1 delivers as many parcels in every repeat whether %2 is %3 or %4.</source>
        <translation>%2 取 %3 或 %4，%1 在每次重复中送达的包裹一样多。</translation>
    </message>
    <message>
        <source>%1 usually costs less when %2 is %3 than when it is %4, but not on average (%5).</source>
        <translation>%2 取 %3 时，%1 的成本通常比取 %4 时低，但平均而言并不低（%5）。</translation>
    </message>
    <message>
        <source>%1 usually delivers more when %2 is %3 than when it is %4, but not on average (%5).</source>
        <translation>%2 取 %3 时，%1 送达的包裹通常比取 %4 时多，但平均而言并不多（%5）。</translation>
    </message>
    <message>
        <source>%1 costs %6 less when %2 is %3 than when it is %4 (%5).</source>
        <translation>%2 取 %3 时，%1 的成本比取 %4 时低 %6（%5）。</translation>
    </message>
    <message>
        <source>%1 delivers %6 percentage points more when %2 is %3 than when it is %4 (%5).</source>
        <translation>%2 取 %3 时，%1 的成功率比取 %4 时高 %6 个百分点（%5）。</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>“%1”</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;: it must be numbers with commas between them.</source>
        <translation>%1 是“%2”：它必须是用逗号分隔的数字。</translation>
    </message>
    <message>
        <source>None of the chosen planners reads %1, so it changes nothing. It is read by: %2.</source>
        <translation>所选的规划器都不读取 %1，所以它不会改变任何结果。读取它的是：%2。</translation>
    </message>
    <message>
        <source>Where %1 is %2, %3</source>
        <translation>在 %1 为 %2 时，%3</translation>
    </message>
    <message>
        <source>The repeats are too few for any test on cost to find a difference. That takes at least %1.</source>
        <translation>重复次数太少，任何成本检验都无法发现差别。至少需要 %1 次。</translation>
    </message>
    <message>
        <source>The repeats are too few for any test on success to find a difference. That takes at least %1.</source>
        <translation>重复次数太少，任何成功率检验都无法发现差别。至少需要 %1 次。</translation>
    </message>
    <message>
        <source>With this timing, %1 changes nothing.</source>
        <translation>在这种时刻安排下，%1 不起作用。</translation>
    </message>
    <message>
        <source>Not like for like: only some planners get the best modes and waits (%1). The others never wait for a cheaper slot (%2).</source>
        <translation>并不完全对等：只有部分算法使用最佳的方式和等待（%1），其余算法从不等待更便宜的时段（%2）。</translation>
    </message>
</context>
<context>
    <name>SweptOptions</name>
    <message>
        <source>%1 is a choice: name its words with --values%2, or leave that out for all of them.</source>
        <translation>%1 是选项：请用 --values%2 列出取值，或省略它以使用全部取值。</translation>
    </message>
    <message>
        <source>a sweep needs --parameter%1, and either --values%1 or --from%1 and --to%1.</source>
        <translation>扫描需要 --parameter%1，以及 --values%1，或者 --from%1 和 --to%1。</translation>
    </message>
    <message>
        <source>The values to try. A choice or a switch takes words, and all of them by default</source>
        <translation>要尝试的取值。选项或开关用文字表示，默认尝试全部</translation>
    </message>
    <message>
        <source>The first of evenly spaced values</source>
        <translation>等距取值中的第一个</translation>
    </message>
    <message>
        <source>The last of the evenly spaced values</source>
        <translation>等距取值中的最后一个</translation>
    </message>
    <message>
        <source>How many evenly spaced values (default 5)</source>
        <translation>等距取值的个数（默认 5）</translation>
    </message>
</context>
<context>
    <name>TableFoot</name>
    <message>
        <source>late</source>
        <translation>超时</translation>
    </message>
    <message>
        <source>deadline</source>
        <translation>截止</translation>
    </message>
    <message>
        <source>Solid: vehicle. Striped: drone. Thin: wait.</source>
        <translation>实心：车辆。条纹：无人机。细线：等待。</translation>
    </message>
</context>
<context>
    <name>TableLayout</name>
    <message>
        <source>parent %1</source>
        <translation>父代 %1</translation>
    </message>
    <message>
        <source>repeats</source>
        <translation>有重复</translation>
    </message>
    <message>
        <source>Generation 0 has no parents. It is drawn at random.</source>
        <translation>第 0 代没有父代，是随机生成的。</translation>
    </message>
    <message>
        <source>The generation before was empty.</source>
        <translation>上一代是空的。</translation>
    </message>
    <message>
        <source>Generation %1</source>
        <translation>第 %1 代</translation>
    </message>
    <message>
        <source>fitness</source>
        <translation>适应度</translation>
    </message>
    <message>
        <source>cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>还有 %1 个</translation>
    </message>
    <message>
        <source>Newcomers</source>
        <translation>新个体</translation>
    </message>
    <message>
        <source>%1 of %2 places</source>
        <translation>%2 个位置已填 %1 个</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>%1 min</source>
        <translation>%1 分钟</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 小时</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 小时 %2 分</translation>
    </message>
    <message>
        <source>a number above %1 and at most %2</source>
        <translation>大于 %1 且不超过 %2 的数</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>%1 到 %2 的整数</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>%1 到 %2 的数</translation>
    </message>
    <message>
        <source>Parent %1</source>
        <translation>父代 %1</translation>
    </message>
    <message>
        <source>cost %1</source>
        <translation>成本 %1</translation>
    </message>
    <message>
        <source>Fitness is 1 / cost. The tournament for parent 1 draws %1, and the one for parent 2 draws %2. Who become the parents?</source>
        <translation>适应度是成本的倒数。选父代 1 的锦标赛抽到 %1，选父代 2 的抽到 %2。谁会成为父代？</translation>
    </message>
    <message>
        <source>The fittest of those drawn wins, and here that is the cheapest: %1 among %2, and %3 among %4.</source>
        <translation>抽到的个体中适应度最高的获胜，在这里就是最便宜的。第一场（%2）%1 胜出；第二场（%4）%3 胜出。</translation>
    </message>
    <message>
        <source>Each parent is cut at its bar, and the two trade tails. Child 1 starts like parent 1. What are the children?</source>
        <translation>两个父代各自在竖线处切开，再交换尾段。子代 1 的前段来自父代 1。两个子代是什么？</translation>
    </message>
    <message>
        <source>Each child keeps its own parent&apos;s genes up to the bar, and goes on with the other parent&apos;s genes from that parent&apos;s bar.</source>
        <translation>每个子代保留自己父代竖线之前的基因，再接上另一个父代竖线之后的基因。</translation>
    </message>
    <message>
        <source>Child %1</source>
        <translation>子代 %1</translation>
    </message>
    <message>
        <source>arrives %1</source>
        <translation>%1 到达</translation>
    </message>
    <message>
        <source>Crossovers have made these four children, and each has been timed by vehicle. The deadline is %1. Which one is invalid, and why?</source>
        <translation>交叉产生了这四个子代，右边是全程用车的到达时刻。截止时刻是 %1。哪一个无效？为什么？</translation>
    </message>
    <message>
        <source>All four are on time, but child %1 visits a point twice, which no route may.</source>
        <translation>四个都准时，但子代 %1 两次经过同一个点，这是不允许的。</translation>
    </message>
    <message>
        <source>None visits a point twice, but child %1 arrives at %2, after the deadline of %3.</source>
        <translation>四个都没有重复的点，但子代 %1 在 %2 才到，超过了截止时刻 %3。</translation>
    </message>
    <message>
        <source>Child</source>
        <translation>子代</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>repeats a point</source>
        <translation>有重复的点</translation>
    </message>
    <message>
        <source>is late</source>
        <translation>超时</translation>
    </message>
    <message>
        <source>Compute the similarity ρ of these parents; A and Z are not genes. From 0.5 up, few genes move: a single gene, or a swap inside. Below it, many may: cut-and-splice, or several genes.</source>
        <translation>计算这两个父代的相关度 ρ（A 和 Z 不算基因）。达到 0.5 只改动少量基因：互换一个基因，或内部对调。低于 0.5 可以改动较多：切断交叉，或互换几个基因。</translation>
    </message>
    <message>
        <source>ρ = [shared genes | genes of parent 1] × [shared genes | genes of parent 2]</source>
        <translation>ρ = [共有基因数 | 父代 1 的基因数] × [共有基因数 | 父代 2 的基因数]</translation>
    </message>
    <message>
        <source>The marked genes are in both parents, wherever they stand. ρ is at least 0.5, so few genes move.</source>
        <translation>标出的基因两个父代都有，与位置无关。ρ 达到了 0.5，所以只改动少量基因。</translation>
    </message>
    <message>
        <source>The marked genes are in both parents, wherever they stand. ρ is below 0.5, so many genes may move.</source>
        <translation>标出的基因两个父代都有，与位置无关。ρ 低于 0.5，所以可以改动较多基因。</translation>
    </message>
    <message>
        <source>Cross over</source>
        <translation>交叉时</translation>
    </message>
    <message>
        <source>few genes</source>
        <translation>改动少量基因</translation>
    </message>
    <message>
        <source>many genes</source>
        <translation>改动较多基因</translation>
    </message>
    <message>
        <source>The leg goes by</source>
        <translation>运载工具</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>距离</translation>
    </message>
    <message>
        <source>%1 km</source>
        <translation>%1 公里</translation>
    </message>
    <message>
        <source>Full speed</source>
        <translation>全速</translation>
    </message>
    <message>
        <source>%1 km/h</source>
        <translation>%1 公里/时</translation>
    </message>
    <message>
        <source>Weather factor</source>
        <translation>天气系数</translation>
    </message>
    <message>
        <source>Flow factor</source>
        <translation>流量系数</translation>
    </message>
    <message>
        <source>Price of a minute</source>
        <translation>每分钟的单价</translation>
    </message>
    <message>
        <source>How many minutes does this leg take, and what does it cost? Answers within 2 % count.</source>
        <translation>这个路段要走多少分钟？成本是多少？误差在 2% 以内都算对。</translation>
    </message>
    <message>
        <source>minutes = [60 × distance | full speed × weather × flow]        cost = minutes × price</source>
        <translation>分钟数 = [60 × 距离 | 全速 × 天气系数 × 流量系数]        成本 = 分钟数 × 单价</translation>
    </message>
    <message>
        <source>Weather and flow leave the carrier %1 km/h, and each of its minutes costs %2.</source>
        <translation>经天气和流量打折，速度只剩每小时 %1 公里，而每分钟要花 %2。</translation>
    </message>
    <message>
        <source>minutes = [60 × %1 | %2 × %3 × %4] ≈ %5        cost = %5 × %6 ≈ %7</source>
        <translation>分钟数 = [60 × %1 | %2 × %3 × %4] ≈ %5        成本 = %5 × %6 ≈ %7</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>分钟数</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>The parcel goes straight from A to Z, by the cheaper carrier. Where must Z lie for that to be the drone?</source>
        <translation>包裹从 A 直达 Z，哪种运载工具便宜就用哪种。Z 在哪里时，才会用无人机？</translation>
    </message>
    <message>
        <source>A drone costs more a minute, so it wins only where vehicles crawl: on a leg that touches the jam. A storm slows it most, and a no-fly zone bars it.</source>
        <translation>无人机的单价更高，只有车辆走不动时才划算，也就是路段碰到拥堵区的时候。暴风雨对它影响更大，禁飞区则根本不能飞。</translation>
    </message>
    <message>
        <source>Leg</source>
        <translation>路段</translation>
    </message>
    <message>
        <source>These are the costs of a chromosome&apos;s legs. In case 1 a drone takes each leg that it does cheaper, and the saving is what all of those save. Compute CH. Below 0.5, case 2 is tried too.</source>
        <translation>下面是一条染色体各路段的成本。情况 1 把无人机更便宜的路段都换成无人机，一共省下的钱就是节省额。请计算 CH。低于 0.5 时，还要再试情况 2。</translation>
    </message>
    <message>
        <source>CH = [drone legs | legs] × (1 − e^[−saving])</source>
        <translation>CH = [无人机路段数 | 路段数] × (1 − e^[−节省额])</translation>
    </message>
    <message>
        <source>Drones take %1 of the %2 legs and save %3. CH is below 0.5, so case 2 is tried too.</source>
        <translation>%2 个路段中有 %1 个换成无人机，节省 %3。CH 低于 0.5，所以还要再试情况 2。</translation>
    </message>
    <message>
        <source>Drones take %1 of the %2 legs and save %3. CH is not below 0.5, so case 1 stands.</source>
        <translation>%2 个路段中有 %1 个换成无人机，节省 %3。CH 不低于 0.5，所以直接采用情况 1。</translation>
    </message>
    <message>
        <source>Then</source>
        <translation>于是</translation>
    </message>
    <message>
        <source>case 1 stands</source>
        <translation>采用情况 1</translation>
    </message>
    <message>
        <source>case 2 is tried too</source>
        <translation>再试情况 2</translation>
    </message>
    <message>
        <source>%1 holds the homework &quot;%2&quot;, and its answers cannot be marked without that file. Choose another name.</source>
        <translation>%1 保存着作业“%2”，没有这个文件就无法批改它的答案。请另选一个名称。</translation>
    </message>
    <message>
        <source>Step %1: &quot;%2&quot; becomes &quot;%3&quot;</source>
        <translation>第 %1 步：“%2”变为“%3”</translation>
    </message>
    <message>
        <source>a title or a choice cannot hold a live number such as {%1}. Put it into the text.</source>
        <translation>标题和选项中不能使用 {%1} 这样的实时数值，请把它写在文字里。</translation>
    </message>
    <message>
        <source>%1 has no value.</source>
        <translation>%1 没有值。</translation>
    </message>
    <message>
        <source>the claim &quot;%1&quot; is false: it compares %2 with %3.</source>
        <translation>断言“%1”不成立：两边分别是 %2 和 %3。</translation>
    </message>
    <message>
        <source>generation %1 has no operation of the kind that the step shows.</source>
        <translation>第 %1 代没有这一步要展示的那种操作。</translation>
    </message>
    <message>
        <source>%1: %2 → %3, released %4, due %5</source>
        <translation>%1：%2 → %3，%4 发布，%5 截止</translation>
    </message>
    <message>
        <source>%1: arrives %2, cost %3</source>
        <translation>%1：%2 到达，成本 %3</translation>
    </message>
    <message>
        <source>Replanned at %1, from %2.</source>
        <translation>%1 从 %2 重新规划。</translation>
    </message>
    <message>
        <source>From</source>
        <translation>从</translation>
    </message>
    <message>
        <source>To</source>
        <translation>到</translation>
    </message>
    <message>
        <source>By</source>
        <translation>方式</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>出发</translation>
    </message>
    <message>
        <source>Arrives</source>
        <translation>到达</translation>
    </message>
    <message>
        <source>km</source>
        <translation>公里</translation>
    </message>
    <message>
        <source>%1, seed %2</source>
        <translation>%1，种子 %2</translation>
    </message>
    <message>
        <source>%1, policy %2</source>
        <translation>%1，策略 %2</translation>
    </message>
    <message>
        <source>The scenario has no parcels.</source>
        <translation>场景中没有包裹。</translation>
    </message>
    <message>
        <source>Delivered %1 of %2, at a total cost of %3.</source>
        <translation>%2 件中交付了 %1 件，总成本 %3。</translation>
    </message>
    <message>
        <source>No transit point lies within %1 km of the origin.</source>
        <translation>起点 %1 公里内没有中转点。</translation>
    </message>
    <message>
        <source>No transit point lies within %1 km of the destination.</source>
        <translation>终点 %1 公里内没有中转点。</translation>
    </message>
    <message>
        <source>No route meets the deadline of %1.</source>
        <translation>没有路径能赶上 %1 的截止时刻。</translation>
    </message>
    <message>
        <source>This route arrives at %1, %2 late.</source>
        <translation>此路径 %1 到达，超时 %2。</translation>
    </message>
    <message>
        <source>No leg leads closer from %1, and this planner never waits or turns back.</source>
        <translation>从 %1 出发没有更靠近终点的路段，而此算法从不等待或回头。</translation>
    </message>
    <message>
        <source>Stage 1 tries vehicles only, and found no route that is on time.</source>
        <translation>第一阶段只尝试车辆，没有找到能准时的路径。</translation>
    </message>
    <message>
        <source>The search found no route that is on time.</source>
        <translation>搜索没有找到准时的路径。</translation>
    </message>
    <message>
        <source>After a surprise it arrives at %1, %2 late.</source>
        <translation>遇到突发情况后，它在 %1 到达，迟到 %2。</translation>
    </message>
    <message>
        <source>A surprise strands it at %1.</source>
        <translation>突发情况把它困在了 %1。</translation>
    </message>
    <message>
        <source>Nothing arrives within %1 of the deadline: the links are too slow or closed.</source>
        <translation>截止后 %1 内也无法送达：路段太慢或已关闭。</translation>
    </message>
    <message>
        <source>The fastest route of all would be on time, at %1.</source>
        <translation>所有路径中最快的一条可以准时，于 %1 到达。</translation>
    </message>
    <message>
        <source>The fastest route arrives at %1, %2 late.</source>
        <translation>最快的路径 %1 到达，超时 %2。</translation>
    </message>
    <message>
        <source>%1 with %2</source>
        <translation>%1（使用 %2）</translation>
    </message>
    <message>
        <source>Vehicle</source>
        <translation>车辆</translation>
    </message>
    <message>
        <source>Drone</source>
        <translation>无人机</translation>
    </message>
    <message>
        <source>Delivered</source>
        <translation>已交付</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>超时</translation>
    </message>
    <message>
        <source>No route</source>
        <translation>无路径</translation>
    </message>
    <message>
        <source>Unserved</source>
        <translation>无法服务</translation>
    </message>
    <message>
        <source>(%1, %2) km</source>
        <translation>(%1, %2) 公里</translation>
    </message>
    <message>
        <source>In hindsight, it could have arrived at %1.</source>
        <translation>事后看来，它本可以在 %1 送达。</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <extracomment>Joins two sentences.</extracomment>
        <translation>%1%2</translation>
    </message>
    <message>
        <source>The elites (%1) fill the whole population (%2), so the paper&apos;s GA has no place left for a child. Use fewer elites.</source>
        <translation>精英（%1 个）占满了整个种群（%2 个），论文的遗传算法没有位置留给子代。请减少精英。</translation>
    </message>
    <message>
        <source>; </source>
        <comment>between the names of entrants</comment>
        <translation>；</translation>
    </message>
    <message>
        <source>Routes timed by the two stages can miss the best modes and waits (%1). To compare the searches alone, give all the same timing.</source>
        <translation>由两个阶段排定时刻的路径，可能错过最佳的方式和等待（%1）。若只想比较搜索本身，请让大家使用相同的时刻安排。</translation>
    </message>
    <message>
        <source>Local search skips moves by bounds that count as no evaluation (%1).</source>
        <translation>局部搜索靠下界跳过一些改动，这些不计为评估（%1）。</translation>
    </message>
    <message>
        <source>Looking up distances to choose points counts as no evaluation (%1).</source>
        <translation>为选点而查看距离，不计为评估（%1）。</translation>
    </message>
    <message>
        <source>Cooling spans the whole budget, so a shorter run can beat the early part of the curve (%1).</source>
        <translation>降温贯穿全部评估次数，所以较短的运行可能胜过曲线的前段（%1）。</translation>
    </message>
    <message>
        <source>A planner that does not search counts as one evaluation, however many legs it prices (%1).</source>
        <translation>不做搜索的规划器只计一次评估，无论它算了多少个路段（%1）。</translation>
    </message>
    <message>
        <source>Patience can end a run before its evaluations are spent (%1).</source>
        <translation>耐心值可能让运行在评估次数用完之前结束（%1）。</translation>
    </message>
    <message>
        <source>Python is far slower than the built-in code, so compare it by evaluations (%1).</source>
        <translation>Python 比内置代码慢得多，请按评估次数比较（%1）。</translation>
    </message>
    <message>
        <source>What a script works out for itself counts as no evaluation (%1).</source>
        <translation>脚本自己做的计算不计为评估（%1）。</translation>
    </message>
    <message numerus="yes">
        <source>%n city(s) of %1 points</source>
        <translation>
            <numerusform>%n 座各有 %1 个点的城市</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n scenario(s)</source>
        <translation>
            <numerusform>%n 个场景</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, %2, %3, %4</source>
        <translation>%1，%2，%3，%4</translation>
    </message>
    <message numerus="yes">
        <source>%n parcel(s) in all</source>
        <translation>
            <numerusform>共 %n 个包裹</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n seed(s) each</source>
        <translation>
            <numerusform>每个 %n 个种子</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n evaluation(s) a run</source>
        <translation>
            <numerusform>每次运行 %n 次评估</numerusform>
        </translation>
    </message>
    <message>
        <source>Place</source>
        <translation>名次</translation>
    </message>
    <message>
        <source>Entrant</source>
        <translation>参赛者</translation>
    </message>
    <message>
        <source>Median gap</source>
        <translation>差距中位数</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>失败</translation>
    </message>
    <message>
        <source>To %1 %</source>
        <translation>到 %1%</translation>
    </message>
    <message numerus="yes">
        <source>%1 beats %2: it ends better on %3 of %n parcel(s), and worse on %4 (%5).</source>
        <translation>
            <numerusform>%1 胜过 %2：在 %n 个包裹中，它有 %3 个结果更好，%4 个更差（%5）。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 beats %2 only on speed: it nears the optimum sooner on %3 of %n parcel(s), and later on %4 (%5).</source>
        <translation>
            <numerusform>%1 只在速度上胜过 %2：在 %n 个包裹中，它有 %3 个更早接近最优解，%4 个更晚（%5）。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 and %2 do not clearly differ: the first ends better on %3 of %n parcel(s), and worse on %4 (%5).</source>
        <translation>
            <numerusform>%1 与 %2 没有明显差别：在 %n 个包裹中，前者有 %3 个结果更好，%4 个更差（%5）。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 and %2 end alike on every parcel, and neither is clearly sooner.</source>
        <translation>%1 与 %2 在每个包裹上的结果都相同，也没有哪个明显更快。</translation>
    </message>
    <message numerus="yes">
        <source>%n parcel(s) left out: no route is on time, or the best one costs nothing.</source>
        <translation>
            <numerusform>%n 个包裹未计入：没有准时的路径，或最优路径的成本为零。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>With only %n parcel(s), no difference can be told from luck, so all share a place. That takes at least %1.</source>
        <translation>
            <numerusform>只有 %n 个包裹，任何差别都无法与运气区分，所以名次并列。至少需要 %1 个。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Failed: of %n run(s), those with no route on time. To: the expected evaluations until a run is that near the optimum.</source>
        <translation>
            <numerusform>失败：%n 次运行中没有找到准时路径的次数。到：一次运行如此接近最优解所需评估次数的期望。</numerusform>
        </translation>
    </message>
    <message>
        <source>Not like for like:</source>
        <translation>并不完全对等：</translation>
    </message>
    <message>
        <source>it must be a generation, evaluations, a cost and a diversity</source>
        <translation>必须依次是代数、评估次数、成本和多样性</translation>
    </message>
    <message>
        <source>it must be &quot;vehicle&quot; or &quot;drone&quot;</source>
        <translation>必须是“vehicle”或“drone”</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be KEY=VALUE, with one of these keys: %2.</source>
        <translation>“%1”必须是 KEY=VALUE 的形式，键为下列之一：%2。</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>以下之一：%1</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;: it must be %3.</source>
        <translation>%1 为“%2”：必须是%3。</translation>
    </message>
    <message>
        <source>%1 slots do not divide the 1440 minutes of a day.</source>
        <translation>%1 个时段不能整除一天的 1440 分钟。</translation>
    </message>
    <message>
        <source>the file has roads, but lacks their nodes. Export the ways together with their nodes.</source>
        <translation>文件中有道路，但缺少它们的节点。请把路线连同节点一起导出。</translation>
    </message>
    <message>
        <source>there are no streets that a car may use within the crop.</source>
        <translation>裁剪范围内没有汽车可走的街道。</translation>
    </message>
    <message>
        <source>the file has no streets that a car may use. If it should, it may be cut off.</source>
        <translation>文件中没有汽车可走的街道。如果本应有，文件可能被截断了。</translation>
    </message>
    <message>
        <source>its streets span over %1 km</source>
        <translation>它的街道跨度超过 %1 km</translation>
    </message>
    <message>
        <source>all its streets are one way, and none leads back.</source>
        <translation>所有街道都是单行道，而且没有一条能返回。</translation>
    </message>
    <message>
        <source>it has over %L1 streets</source>
        <translation>它有超过 %L1 条街道</translation>
    </message>
    <message numerus="yes">
        <source>Found %1 km of streets, with %n junction(s).</source>
        <translation>
            <numerusform>找到 %1 km 街道，共 %n 个路口。</numerusform>
        </translation>
    </message>
    <message>
        <source>Dropped %1 km of streets that cannot be both reached and left.</source>
        <translation>去掉了 %1 km 不能既进又出的街道。</translation>
    </message>
    <message numerus="yes">
        <source>Cut %n road(s) at nodes that the file lacks.</source>
        <translation>
            <numerusform>有 %n 条道路在文件缺少的节点处被断开。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The file has %n private or closed road(s), which vehicles do not use.</source>
        <translation>
            <numerusform>文件中有 %n 条私有或禁行道路，车辆不会使用。</numerusform>
        </translation>
    </message>
    <message>
        <source>Supermarket</source>
        <translation>超市</translation>
    </message>
    <message>
        <source>Shop</source>
        <translation>商店</translation>
    </message>
    <message>
        <source>Locker</source>
        <translation>快递柜</translation>
    </message>
    <message>
        <source>Kept %1 well-spread points of %2.</source>
        <translation>从 %2 个点中保留了分布均匀的 %1 个。</translation>
    </message>
    <message numerus="yes">
        <source>Found %n point(s).</source>
        <translation>
            <numerusform>找到 %n 个中转点。</numerusform>
        </translation>
    </message>
    <message>
        <source>The points are made up, at well-spread junctions.</source>
        <translation>中转点是虚构的，取自分布均匀的路口。</translation>
    </message>
    <message>
        <source>No place has the tag %1.</source>
        <translation>没有地点带有标签 %1。</translation>
    </message>
    <message>
        <source>%1 There are %2.</source>
        <translation>%1现有 %2。</translation>
    </message>
    <message>
        <source>The points are the places tagged %1.</source>
        <translation>中转点是带有标签 %1 的地点。</translation>
    </message>
    <message numerus="yes">
        <source>Left out %n place(s) whose outline is not in the file.</source>
        <translation>
            <numerusform>有 %n 个地点的轮廓不在文件中，已略去。</numerusform>
        </translation>
    </message>
    <message>
        <source>the scenario&apos;s points have no longitude and latitude, so streets cannot be laid under them.</source>
        <translation>场景的中转点没有经纬度，无法在它们下面铺上街道。</translation>
    </message>
    <message>
        <source>these streets lie %1 km from the scenario&apos;s city.</source>
        <translation>这些街道距场景所在的城市 %1 km。</translation>
    </message>
    <message>
        <source>These replace the scenario&apos;s streets.</source>
        <translation>它们将取代场景原有的街道。</translation>
    </message>
    <message numerus="yes">
        <source>The road distance of %n link(s) is given, and comes before the streets&apos;.</source>
        <translation>
            <numerusform>有 %n 条路段给定了道路距离，优先于街道的距离。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>TopoJson</name>
    <message>
        <source>it must be two numbers</source>
        <translation>必须是两个数字</translation>
    </message>
    <message>
        <source>the file has no such arc</source>
        <translation>文件中没有这条弧</translation>
    </message>
    <message>
        <source>it must hold a geometry</source>
        <translation>必须包含几何对象</translation>
    </message>
</context>
<context>
    <name>TrialFolder</name>
    <message>
        <source>%1: the folder cannot be made.</source>
        <translation>%1：无法创建文件夹。</translation>
    </message>
    <message>
        <source>%1 holds %2, which is not from this experiment. Choose another folder.</source>
        <translation>%1 中有 %2，但它不属于本实验。请另选一个文件夹。</translation>
    </message>
    <message>
        <source>%1: cannot be read: %2.</source>
        <translation>%1：无法读取：%2。</translation>
    </message>
    <message>
        <source>%1: cannot be written: %2.</source>
        <translation>%1：无法写入：%2。</translation>
    </message>
    <message>
        <source>%1 holds an experiment with other settings: %2. Choose another folder.</source>
        <translation>%1 中的实验使用了其他设置：%2。请另选一个文件夹。</translation>
    </message>
    <message numerus="yes">
        <source>%1 is from Relay Lab %2. This release ran %n of its trial(s) again, and got the same results.</source>
        <translation>
            <numerusform>%1 来自 Relay Lab %2。本版本重新运行了其中 %n 次试验，结果相同。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is from Relay Lab %2, and this release gets other results. In its trial %3, %4. Use that release, or start again in another folder.</source>
        <translation>%1 来自 Relay Lab %2，而本版本得到的结果与之不同。在它的试验 %3 中，%4。请使用那个版本，或在另一个文件夹中重新开始。</translation>
    </message>
    <message>
        <source>%1 cannot be merged into %2, since they hold different results. In its trial %3, %4.</source>
        <translation>%1 无法合并到 %2，因为两者的结果不同。在它的试验 %3 中，%4。</translation>
    </message>
</context>
<context>
    <name>WeatherMeasure</name>
    <message>
        <source>&quot;%1&quot; is a total over %2 h, and is divided by that.</source>
        <translation>“%1”是 %2 小时的总量，已除以该时长。</translation>
    </message>
    <message>
        <source>Snow in cm or inches is a depth, and counts as a tenth as much rain.</source>
        <translation>以厘米或英寸计的降雪是雪深，按其十分之一折算为雨量。</translation>
    </message>
    <message>
        <source>no weather is like this, so the unit is wrong or it is a code for a missing value</source>
        <translation>不存在这样的天气：单位有误，或它是表示缺测的代码</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n value(s) taken as a code for &quot;not measured&quot;. The first is %2, in %3.</source>
        <translation>
            <numerusform>%1：有 %n 个值被视为缺测代码。第一个是%3的 %2。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: %n value(s) with a flag, which is ignored. A trace or a calm counts as 0. The first is %2, in %3.</source>
        <translation>
            <numerusform>%1：有 %n 个值带有标记，标记已忽略；微量和静风按 0 计。第一个是%3的 %2。</numerusform>
        </translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken as a running total, so only its rise from row to row counts.</source>
        <translation>“%1”按累计值处理，因此只计算逐行的增量。</translation>
    </message>
    <message>
        <source>it must be a force of the Beaufort scale</source>
        <translation>必须是蒲福风级的级数</translation>
    </message>
    <message>
        <source>a running total does not change like this. If these are the amounts of each hour, put that into the heading, as in &quot;rain 1h&quot;</source>
        <translation>累计值不会这样变化。如果这些是每小时的量，请在列标题中注明，如“rain 1h”</translation>
    </message>
    <message>
        <source>%1: each Beaufort force is taken as its mean speed, such as 12.3 m/s for 6.</source>
        <translation>%1：每个蒲福风级按其平均风速计，如 6 级为 12.3 m/s。</translation>
    </message>
</context>
<context>
    <name>WebPage</name>
    <message>
        <source>This is a sample. Open the homework&apos;s file in Relay Lab to get your own numbers, and to hand in.</source>
        <translation>这只是样题。请在 Relay Lab 中打开作业文件，拿到你自己的数据并提交。</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>上一步</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>下一步</translation>
    </message>
    <message>
        <source>✓ Right.</source>
        <translation>✓ 答对了。</translation>
    </message>
    <message>
        <source>Not quite.</source>
        <translation>不太对。</translation>
    </message>
    <message>
        <source>Tap the place on the map.</source>
        <translation>请在地图上点出位置。</translation>
    </message>
    <message>
        <source>The answer: %1</source>
        <translation>答案：%1</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>检查</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>&lt; 0.1 %</source>
        <translation>&lt; 0.1%</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Fastest route</source>
        <translation>最快路径</translation>
    </message>
    <message>
        <source>out of range</source>
        <translation>超出航程</translation>
    </message>
    <message>
        <source>too heavy</source>
        <translation>超重</translation>
    </message>
    <message>
        <source>no-fly zone</source>
        <translation>禁飞区</translation>
    </message>
    <message>
        <source>too slow</source>
        <translation>太慢</translation>
    </message>
    <message>
        <source>Storm</source>
        <translation>暴风雨</translation>
    </message>
    <message>
        <source>Jam</source>
        <translation>拥堵</translation>
    </message>
    <message>
        <source>No-fly</source>
        <translation>禁飞</translation>
    </message>
    <message>
        <source>As described</source>
        <translation>按正文描述</translation>
    </message>
    <message>
        <source>1 / cost</source>
        <translation>1 / 成本</translation>
    </message>
    <message>
        <source>Cut and splice</source>
        <translation>切断交叉</translation>
    </message>
    <message>
        <source>Single gene</source>
        <translation>单点交叉</translation>
    </message>
    <message>
        <source>Several genes</source>
        <translation>多点交叉</translation>
    </message>
    <message>
        <source>Inside swap</source>
        <translation>内部交叉</translation>
    </message>
    <message>
        <source>Mutation</source>
        <translation>变异</translation>
    </message>
    <message>
        <source>Local search</source>
        <translation>局部搜索</translation>
    </message>
    <message>
        <source>Random draw</source>
        <translation>随机生成</translation>
    </message>
    <message>
        <source>direct</source>
        <translation>直达</translation>
    </message>
    <message>
        <source>fitness by cost</source>
        <translation>按成本的适应度</translation>
    </message>
    <message>
        <source>no selection</source>
        <translation>无选择</translation>
    </message>
    <message>
        <source>one elite</source>
        <translation>一个精英</translation>
    </message>
    <message>
        <source>twice the population</source>
        <translation>两倍的种群</translation>
    </message>
    <message>
        <source>more mutation</source>
        <translation>更多变异</translation>
    </message>
    <message>
        <source>the memetic GA</source>
        <translation>模因遗传算法</translation>
    </message>
    <message>
        <source>the two-stage GA</source>
        <translation>两阶段遗传算法</translation>
    </message>
    <message>
        <source>late</source>
        <translation>超时</translation>
    </message>
    <message>
        <source>My crossover</source>
        <translation>我的交叉</translation>
    </message>
    <message>
        <source>the built-in GA</source>
        <translation>内置的遗传算法</translation>
    </message>
    <message>
        <source>Exact, replanning</source>
        <translation>精确算法，重新规划</translation>
    </message>
    <message>
        <source>%1 · surprise at %2</source>
        <translation>%1 · %2 突发</translation>
    </message>
    <message>
        <source>Brought in</source>
        <translation>外来个体</translation>
    </message>
    <message>
        <source>the population carried over</source>
        <translation>沿用种群</translation>
    </message>
    <message>
        <source>a fresh population</source>
        <translation>全新的种群</translation>
    </message>
    <message>
        <source>As in our copy</source>
        <translation>按手头文本</translation>
    </message>
    <message>
        <source>the best modes and waits</source>
        <translation>最佳的方式和等待</translation>
    </message>
    <message>
        <source>%1, level %2</source>
        <translation>%1，%2 级</translation>
    </message>
    <message>
        <source>%1, speed ×%2</source>
        <translation>%1，速度 ×%2</translation>
    </message>
    <message>
        <source>This search times its routes by the paper&apos;s two stages, which never wait for a cheaper slot. To compare the searches alone, set Timing in Inspect&apos;s Settings tab.</source>
        <translation>这个搜索用论文的两个阶段排定时刻，从不等待更便宜的时段。若只想比较搜索本身，请在“剖析”的“设置”页中设置“时刻安排”。</translation>
    </message>
    <message>
        <source>This search gives each route its best modes and waits.</source>
        <translation>这个搜索为每条路径选择最佳的方式和等待。</translation>
    </message>
    <message>
        <source>The old plan goes on.</source>
        <translation>继续按原方案走。</translation>
    </message>
    <message>
        <source>The old plan would never have arrived.</source>
        <translation>原方案永远到不了。</translation>
    </message>
    <message>
        <source>Replanning saved %1</source>
        <translation>重新规划省了 %1</translation>
    </message>
    <message>
        <source>Replanning cost %1 more than the old plan</source>
        <translation>重新规划比原方案多花 %1</translation>
    </message>
    <message>
        <source>%1, and spared %2 of lateness.</source>
        <translation>%1，少迟到 %2。</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1。</translation>
    </message>
    <message>
        <source>The surprise missed the route.</source>
        <translation>突发情况没有影响这条路径。</translation>
    </message>
    <message>
        <source>The parcel is stranded already.</source>
        <translation>包裹已经被困住了。</translation>
    </message>
    <message>
        <source>By luck, this search even beats the plan from before the surprise by %1.</source>
        <translation>这次搜索运气好，甚至比突发情况之前的方案还省 %1。</translation>
    </message>
    <message>
        <source>The surprise cost %1.</source>
        <translation>突发情况的代价是 %1。</translation>
    </message>
    <message>
        <source>The surprise cost nothing in the end.</source>
        <translation>突发情况最终没有造成损失。</translation>
    </message>
    <message>
        <source>Keep the plan</source>
        <translation>照原方案</translation>
    </message>
    <message>
        <source>Replan</source>
        <translation>重新规划</translation>
    </message>
    <message>
        <source>Best in hindsight</source>
        <translation>事后最优</translation>
    </message>
    <message>
        <source>Replanning at %1, from %2</source>
        <translation>%1 从 %2 重新规划</translation>
    </message>
    <message>
        <source>Planning at %1, from %2</source>
        <translation>%1 从 %2 规划</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1%2</translation>
    </message>
    <message>
        <source>The surprise at %1 comes too late: the last leg leaves at %2, and a leg under way never changes.</source>
        <translation>%1 的突发情况来得太晚：最后一段在 %2 出发，而已出发的路段不会再改变。</translation>
    </message>
    <message>
        <source>The surprise at %1 comes too late: the parcel arrives at %2.</source>
        <translation>%1 的突发情况来得太晚：包裹在 %2 就已到达。</translation>
    </message>
    <message>
        <source>Cost %1</source>
        <translation>成本 %1</translation>
    </message>
    <message>
        <source>Gap %1</source>
        <translation>差距 %1</translation>
    </message>
    <message>
        <source>Proven optimum, cost %1</source>
        <translation>已证明的最优解，成本 %1</translation>
    </message>
    <message>
        <source>Weather</source>
        <translation>天气</translation>
    </message>
    <message>
        <source>level %1</source>
        <translation>%1 级</translation>
    </message>
    <message>
        <source>The weather, from level 1 (fair) to 10 (severe). Bad weather slows drones far more than vehicles. In the paper it is w, in Eq. 3 and 4.</source>
        <translation>天气，从 1 级（晴好）到 10 级（恶劣）。坏天气对无人机的减速远大于对车辆的。论文中记作 w，见式 3 和式 4。</translation>
    </message>
    <message>
        <source>Road speed</source>
        <translation>道路速度</translation>
    </message>
    <message>
        <source>%1 km/h</source>
        <translation>%1 公里/时</translation>
    </message>
    <message>
        <source>How fast a vehicle drives before weather and flow slow it down. In the paper it is v_V, in Eq. 3.</source>
        <translation>车辆未受天气和流量影响时的速度。论文中记作 v_V，见式 3。</translation>
    </message>
    <message>
        <source>Vehicle flow</source>
        <translation>车辆流量</translation>
    </message>
    <message>
        <source>flow %1</source>
        <translation>流量 %1</translation>
    </message>
    <message>
        <source>How much vehicle traffic there is. With too little, a parcel waits long for a driver, and too much makes a jam. The longer a link, the less of this flow it gets. In the paper it is TI, in Eq. 6.</source>
        <translation>车辆有多少。太少则包裹等车久，太多则拥堵。路段越长，分到的流量越少。论文中记作 TI，见式 6。</translation>
    </message>
    <message>
        <source>Drone flow</source>
        <translation>无人机流量</translation>
    </message>
    <message>
        <source>How much drone traffic there is. Too little or too much of it slows a drone leg down. The longer a link, the less of this flow it gets. In the paper it is TI, in Eq. 5.</source>
        <translation>无人机有多少。太少或太多都会让无人机路段变慢。路段越长，分到的流量越少。论文中记作 TI，见式 5。</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>距离</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>流量</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>下限</translation>
    </message>
    <message>
        <source>a leg takes at least one minute</source>
        <translation>一个路段至少用时一分钟</translation>
    </message>
    <message numerus="yes">
        <source>%1 min × %2, over %n slot(s)</source>
        <translation>
            <numerusform>%1 分钟 × %2，跨 %n 个时段</numerusform>
        </translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>A drone would cost %1 (%2) and arrive at %3.</source>
        <translation>改用无人机成本为 %1（%2），%3 到达。</translation>
    </message>
    <message>
        <source>A vehicle would cost %1 (%2) and arrive at %3.</source>
        <translation>改用车辆成本为 %1（%2），%3 到达。</translation>
    </message>
    <message>
        <source>A drone cannot go: %1 km needs %2 units of energy, and it has %3 (Eq. 8).</source>
        <translation>无人机不能飞：%1 公里需要 %2 单位能量，而它只有 %3（式 8）。</translation>
    </message>
    <message>
        <source>A drone cannot go: the parcel weighs more than its payload of %1 kg.</source>
        <translation>无人机不能飞：包裹超过了 %1 公斤的载重。</translation>
    </message>
    <message>
        <source>A drone cannot go: the way touches a no-fly zone at that time.</source>
        <translation>无人机不能飞：此时航线经过禁飞区。</translation>
    </message>
    <message>
        <source>A drone cannot go: it would take more than %1 slots.</source>
        <translation>无人机不能飞：用时将超过 %1 个时段。</translation>
    </message>
    <message>
        <source>A vehicle cannot go: it would take more than %1 slots.</source>
        <translation>车辆不能走：用时将超过 %1 个时段。</translation>
    </message>
    <message>
        <source>By road it is %1 km, which is %2 times the straight %3 km.</source>
        <translation>道路距离是 %1 km，为直线距离 %3 km 的 %2 倍。</translation>
    </message>
    <message>
        <source>The parcel leaves as soon as it is ready.</source>
        <translation>包裹一到就出发。</translation>
    </message>
    <message>
        <source>The parcel first waits %1, since nothing can leave at %2.</source>
        <translation>包裹先等待 %1，因为 %2 时无法出发。</translation>
    </message>
    <message>
        <source>Waiting %1 first saves %2: leaving at %3 would cost %4.</source>
        <translation>先等待 %1 可节省 %2：若 %3 出发，成本为 %4。</translation>
    </message>
    <message>
        <source>Waiting %1 first saves nothing (%2): leaving at %3 would cost %4. The two stages of the paper can leave such a wait: they time a route for vehicles, and keep those departures when they add drones (case 1).</source>
        <translation>先等待 %1 并不省钱（%2）：若 %3 出发，成本为 %4。论文的两个阶段可能留下这样的等待：它们先按车辆排定时刻，改用无人机时仍沿用这些出发时刻（情况 1）。</translation>
    </message>
    <message>
        <source>drone %1</source>
        <translation>无人机 %1</translation>
    </message>
    <message>
        <source>vehicle %1</source>
        <translation>车辆 %1</translation>
    </message>
    <message>
        <source>This needs a parcel. Its two pins must stand on two different points.</source>
        <translation>这里需要一个包裹，且它的两个图钉须位于两个不同的点上。</translation>
    </message>
    <message>
        <source>speed factor %1 (Eq. %2)</source>
        <translation>速度系数 %1（式 %2）</translation>
    </message>
    <message>
        <source>%1 km at %2 km/h, for %3 a minute</source>
        <translation>%1 km，速度 %2 km/h，每分钟 %3</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>What</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>Exported %1.</source>
        <translation>已导出 %1。</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>正在导出…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>没有导出任何内容。</translation>
    </message>
    <message>
        <source>Family tree</source>
        <translation>家谱</translation>
    </message>
    <message>
        <source>Lost legs</source>
        <translation>丢失的路段</translation>
    </message>
    <message>
        <source>Fitness</source>
        <translation>适应度</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>伪代码</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Legs</source>
        <translation>路段</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>假设分析</translation>
    </message>
    <message>
        <source>Parcels</source>
        <translation>包裹</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>%1 was changed outside this window. Saving would undo those changes.</source>
        <translation>%1 已在此窗口之外被修改。保存会撤销那些修改。</translation>
    </message>
    <message>
        <source>Save under another name…</source>
        <translation>另存为…</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>覆盖</translation>
    </message>
    <message>
        <source>Nothing was saved. The file is as it was, and your work is still open.</source>
        <translation>未能保存。文件保持原样，你的工作仍然打开着。</translation>
    </message>
    <message>
        <source>The experiment could not be started.</source>
        <translation>无法开始实验。</translation>
    </message>
    <message>
        <source>The paper&apos;s Figures 6 to 9</source>
        <translation>论文的图 6 至图 9</translation>
    </message>
    <message>
        <source>Five planners run on the same generated cities. One series has 15 to 40 points and a deadline of 4 h. The other has 20 points and deadlines from 2 to 9 h. The first four values below are our choices. The paper&apos;s formulas have a weather scale of 1, and it draws its flows at random.</source>
        <translation>五种算法处理同一批生成的城市。一组是 15 至 40 个点、期限 4 小时；另一组是 20 个点、期限 2 至 9 小时。下面前四项是我们的选择。论文公式中的天气系数为 1，流量是随机抽取的。</translation>
    </message>
    <message>
        <source>Flows</source>
        <translation>流量</translation>
    </message>
    <message>
        <source>Fall with distance</source>
        <translation>随距离衰减</translation>
    </message>
    <message>
        <source>Random for each link</source>
        <translation>每个路段随机</translation>
    </message>
    <message>
        <source>Rerun the &amp;paper&apos;s Figures 6 to 9…</source>
        <translation>重现论文的图 6 至图 9(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Sweep a parameter…</source>
        <translation>参数扫描(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Open a folder of results…</source>
        <translation>打开结果文件夹(&amp;O)…</translation>
    </message>
    <message>
        <source>Open a folder of results</source>
        <translation>打开结果文件夹</translation>
    </message>
    <message>
        <source>The results could not be opened.</source>
        <translation>无法打开结果。</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>First value</source>
        <translation>起始值</translation>
    </message>
    <message>
        <source>Last value</source>
        <translation>终止值</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>取值个数</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>重复次数</translation>
    </message>
    <message>
        <source>for each value</source>
        <translation>每个取值</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>种子</translation>
    </message>
    <message>
        <source>Sweep a parameter</source>
        <translation>参数扫描</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Second parameter</source>
        <translation>第二个参数</translation>
    </message>
    <message>
        <source>Run on</source>
        <translation>运行于</translation>
    </message>
    <message>
        <source>The open scenario</source>
        <translation>当前场景</translation>
    </message>
    <message>
        <source>Generated cities</source>
        <translation>生成的城市</translation>
    </message>
    <message>
        <source>Generated, with random flows</source>
        <translation>生成的城市，随机流量</translation>
    </message>
    <message>
        <source>Surprises</source>
        <translation>突发情况数</translation>
    </message>
    <message>
        <source>in each city</source>
        <translation>每座城市</translation>
    </message>
    <message>
        <source>Planners</source>
        <translation>规划器</translation>
    </message>
    <message>
        <source>The tests between values may need %1 repeats or more to find a difference.</source>
        <translation>取值之间的检验可能需要至少 %1 次重复才能发现差别。</translation>
    </message>
    <message>
        <source>No route can bring this parcel on time, so there is nothing to race for.</source>
        <translation>没有路径能让这个包裹准时送达，所以无从比赛。</translation>
    </message>
    <message>
        <source>The lesson hides the results on this step.</source>
        <translation>课程在这一步隐藏了结果。</translation>
    </message>
    <message>
        <source>Time (ms)</source>
        <translation>时间（毫秒）</translation>
    </message>
    <message>
        <source>Evaluations</source>
        <translation>评价次数</translation>
    </message>
    <message>
        <source>Gap (%)</source>
        <translation>差距（%）</translation>
    </message>
    <message>
        <source>Optimum</source>
        <translation>最优解</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>下界</translation>
    </message>
    <message>
        <source>Generation %1 · cost %2</source>
        <translation>第 %1 代 · 成本 %2</translation>
    </message>
    <message>
        <source>Evaluation %1 · cost %2</source>
        <translation>第 %1 次评估 · 成本 %2</translation>
    </message>
    <message>
        <source>Generation %1 could not be run again.</source>
        <translation>无法重新运行第 %1 代。</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>Nothing was pasted: %1</source>
        <translation>没有粘贴任何内容：%1</translation>
    </message>
    <message>
        <source>There is nothing to paste. Copy something from a map, or a table, first.</source>
        <translation>没有可粘贴的内容。请先复制地图上的对象或一张表格。</translation>
    </message>
    <message>
        <source>the clipboard</source>
        <translation>剪贴板内容</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>剪切(&amp;T)</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>剪切</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>Copy the &amp;map as a picture</source>
        <translation>把地图复制为图片(&amp;M)</translation>
    </message>
    <message>
        <source>The map is on the clipboard.</source>
        <translation>地图已复制到剪贴板。</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>粘贴(&amp;P)</translation>
    </message>
    <message>
        <source>Figure (PNG, SVG or PDF)</source>
        <translation>插图（PNG、SVG 或 PDF）</translation>
    </message>
    <message>
        <source>Picture on the clipboard</source>
        <translation>图片，复制到剪贴板</translation>
    </message>
    <message>
        <source>The plotted numbers (CSV)</source>
        <translation>图中的数据（CSV）</translation>
    </message>
    <message>
        <source>The map</source>
        <translation>地图</translation>
    </message>
    <message>
        <source>map</source>
        <translation>地图</translation>
    </message>
    <message>
        <source>Animation of the journey (GIF)</source>
        <translation>行程动画（GIF）</translation>
    </message>
    <message>
        <source>Animation of the search (GIF)</source>
        <translation>搜索动画（GIF）</translation>
    </message>
    <message>
        <source>The plans of all parcels</source>
        <translation>所有包裹的方案</translation>
    </message>
    <message>
        <source>Convergence of each search (CSV)</source>
        <translation>各次搜索的收敛过程（CSV）</translation>
    </message>
    <message>
        <source>plot</source>
        <translation>图表</translation>
    </message>
    <message>
        <source>The points</source>
        <translation>中转点</translation>
    </message>
    <message>
        <source>Send the parcel from here</source>
        <translation>从这里寄出包裹</translation>
    </message>
    <message>
        <source>Send the parcel to here</source>
        <translation>把包裹寄到这里</translation>
    </message>
    <message>
        <source>Move parcel end</source>
        <translation>移动包裹起终点</translation>
    </message>
    <message>
        <source>Add a point here</source>
        <translation>在此添加中转点</translation>
    </message>
    <message>
        <source>Add point</source>
        <translation>添加中转点</translation>
    </message>
    <message>
        <source>Add a zone here</source>
        <translation>在此添加区域</translation>
    </message>
    <message>
        <source>Add zone</source>
        <translation>添加区域</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>撤销(&amp;U)：%1</translation>
    </message>
    <message>
        <source>My route</source>
        <translation>我的路径</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>重做(&amp;R)：%1</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>Dup&amp;licate</source>
        <translation>创建副本(&amp;L)</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>创建副本</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>删除(&amp;D)</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation>重命名(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Properties</source>
        <translation>属性(&amp;P)</translation>
    </message>
    <message>
        <source>Select &amp;all</source>
        <translation>全选(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>查找(&amp;F)…</translation>
    </message>
    <message>
        <source>Remove the base map</source>
        <translation>移除底图</translation>
    </message>
    <message>
        <source>Remove the streets</source>
        <translation>移除街道</translation>
    </message>
    <message>
        <source>Select and move</source>
        <translation>选择和移动</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>选择</translation>
    </message>
    <message>
        <source>Add points</source>
        <translation>添加中转点</translation>
    </message>
    <message>
        <source>Add a parcel</source>
        <translation>添加包裹</translation>
    </message>
    <message>
        <source>Add a storm</source>
        <translation>添加暴风雨区</translation>
    </message>
    <message>
        <source>Add a jam</source>
        <translation>添加拥堵区</translation>
    </message>
    <message>
        <source>Add a no-fly zone</source>
        <translation>添加禁飞区</translation>
    </message>
    <message>
        <source>Build my route</source>
        <translation>规划我的路径</translation>
    </message>
    <message>
        <source>cell %1 is &quot;%2&quot;: it must be %3.</source>
        <translation>第 %1 个单元格为“%2”：必须是%3。</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Calm</source>
        <translation>平稳</translation>
    </message>
    <message>
        <source>Rush hours</source>
        <translation>早晚高峰</translation>
    </message>
    <message>
        <source>Afternoon storm</source>
        <translation>午后暴风雨</translation>
    </message>
    <message>
        <source>Choose a day</source>
        <translation>选择一天的环境</translation>
    </message>
    <message>
        <source>Set values</source>
        <translation>设置数值</translation>
    </message>
    <message>
        <source>From</source>
        <translation>从</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>直到</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>%1 must be %2.</source>
        <translation>%1必须是%2。</translation>
    </message>
    <message>
        <source>%1 values do not fit a day of %2 slots. Paste one for each slot or hour, or select where they start.</source>
        <translation>%1 个数值与一天的 %2 个时段不匹配。请按每时段或每小时一个数值粘贴，或先选定起始时段。</translation>
    </message>
    <message>
        <source>Paste values</source>
        <translation>粘贴数值</translation>
    </message>
    <message numerus="yes">
        <source>Pasted %n value(s) into %1.</source>
        <translation>
            <numerusform>已将 %n 个数值粘贴到“%1”。</numerusform>
        </translation>
    </message>
    <message>
        <source>The clipboard holds a list of numbers. Which row of the day should they fill?</source>
        <translation>剪贴板里是一串数字。要把它们填入这一天的哪一行？</translation>
    </message>
    <message>
        <source>repeats</source>
        <translation>有重复</translation>
    </message>
    <message>
        <source>dropped</source>
        <translation>已丢弃</translation>
    </message>
    <message>
        <source>parent %1</source>
        <translation>父代 %1</translation>
    </message>
    <message>
        <source>elite</source>
        <translation>精英</translation>
    </message>
    <message>
        <source>new</source>
        <translation>新个体</translation>
    </message>
    <message>
        <source>child %1</source>
        <translation>子代 %1</translation>
    </message>
    <message>
        <source>Cross</source>
        <translation>交叉</translation>
    </message>
    <message>
        <source>Mutate</source>
        <translation>变异</translation>
    </message>
    <message>
        <source>Stage 1</source>
        <translation>第一阶段</translation>
    </message>
    <message>
        <source>Improve</source>
        <translation>改进</translation>
    </message>
    <message>
        <source>Stage 2</source>
        <translation>第二阶段</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>计价</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>加入</translation>
    </message>
    <message>
        <source>Best times</source>
        <translation>最佳时刻</translation>
    </message>
    <message>
        <source>Case 1</source>
        <translation>情况 1</translation>
    </message>
    <message>
        <source>Case 2</source>
        <translation>情况 2</translation>
    </message>
    <message>
        <source>Of %3 seeds, yours finds a route with %4, and %1 with %2.</source>
        <translation>%3 个种子中，你的有 %4 个找到路径，%1有 %2 个。</translation>
    </message>
    <message>
        <source>With %1, %2 of %3 seeds find a route, against %4.</source>
        <translation>改用%1后，%3 个种子中有 %2 个找到路线，原来是 %4 个。</translation>
    </message>
    <message>
        <source>With %1, %2 seeds average %3 % above the optimum, against %4 %. That could be chance (%5).</source>
        <translation>改用%1后，%2 个种子平均比最优解高 %3 %，原来是 %4 %。这可能只是偶然（%5）。</translation>
    </message>
    <message>
        <source>With %1 it does better: %2 seeds average %3 % above the optimum, against %4 % (%5).</source>
        <translation>使用%1更好：%2 个种子平均比最优解贵 %3%，对比 %4%（%5）。</translation>
    </message>
    <message>
        <source>With %1 it does worse: %2 seeds average %3 % above the optimum, against %4 % (%5).</source>
        <translation>使用%1更差：%2 个种子平均比最优解贵 %3%，对比 %4%（%5）。</translation>
    </message>
    <message>
        <source>Yours does worse</source>
        <translation>你的更差</translation>
    </message>
    <message>
        <source>Yours does better</source>
        <translation>你的更好</translation>
    </message>
    <message>
        <source>Over %2 seeds, yours averages %4 % above the optimum, and %1 %3 %. %6 (%5).</source>
        <translation>%2 个种子平均下来，你的比最优解贵 %4%，%1贵 %3%。%6（%5）。</translation>
    </message>
    <message>
        <source>That could be chance</source>
        <translation>这可能是偶然</translation>
    </message>
    <message>
        <source>No chromosome has been on time so far, so there is no route to improve.</source>
        <translation>至今没有一条染色体能按时到达，所以没有可改进的路线。</translation>
    </message>
    <message>
        <source>The extra cost of %1 is all timing: the points are right, but the two stages miss their best modes and waits.</source>
        <translation>多花的 %1 全在时刻安排上：中转点选对了，但两个阶段没找到最佳的方式和等待。</translation>
    </message>
    <message>
        <source>The route costs %2 more than the optimum, and %1 of that is timing: the two stages miss the best modes and waits for its stops.</source>
        <translation>该路线比最优解贵 %2，其中 %1 来自时间安排：两阶段法没有为它的停靠点找到最佳方式和等待。</translation>
    </message>
    <message>
        <source>Selection has little to choose from: %1 of %2 members tie at fitness %3, though they cost from %4 to %5.</source>
        <translation>选择几乎无从下手：%2 个个体中有 %1 个的适应度同为 %3，成本却从 %4 到 %5 不等。</translation>
    </message>
    <message>
        <source>Diversity is gone: two members differ in only %1 of their legs, so crossover mostly makes copies.</source>
        <translation>多样性已丧失：任意两个个体只有 %1 的路段不同，交叉多半只产生副本。</translation>
    </message>
    <message>
        <source>Selection is not holding cost down: the mean has risen from %1 around generation %2 to %3 in the latest generations.</source>
        <translation>选择没能压住成本：均值已从第 %2 代前后的 %1 升到最近几代的 %3。</translation>
    </message>
    <message>
        <source>The best route, at %1, left the population after generation %2, and the cheapest member now costs %3.</source>
        <translation>成本 %1 的最佳路线在第 %2 代之后离开了种群，现在最便宜的个体成本为 %3。</translation>
    </message>
    <message>
        <source>Too few chromosomes are valid: only %1 of %2 places fill, since all other children and draws are late.</source>
        <translation>有效染色体太少：%2 个位置只填满 %1 个，其余子代和随机染色体都会超时。</translation>
    </message>
    <message>
        <source>The GA found the optimum in generation %1.</source>
        <translation>遗传算法在第 %1 代找到了最优解。</translation>
    </message>
    <message>
        <source>Nothing is plainly wrong: the population is varied, and its last gain came in generation %1.</source>
        <translation>没有明显问题：种群仍然多样，最近一次改进在第 %1 代。</translation>
    </message>
    <message>
        <source>The gap is %1. Its last gain came within the first %2 evaluations.</source>
        <translation>差距是 %1。最后一次改进出现在前 %2 次评估之内。</translation>
    </message>
    <message>
        <source>It found the optimum within the first %1 evaluations.</source>
        <translation>它在前 %1 次评估之内找到了最优解。</translation>
    </message>
    <message>
        <source>%1 Their timing differs too.</source>
        <translation>%1两者的时刻安排也不同。</translation>
    </message>
    <message>
        <source>no route</source>
        <translation>无路径</translation>
    </message>
    <message>
        <source>A new run with %1 breeds other routes, and ends at %2, against %3. One seed can go either way.</source>
        <translation>改用%1重新运行，繁殖出的是另一批路径，最终成本为 %2，原来是 %3。单个种子可好可坏。</translation>
    </message>
    <message>
        <source>With this seed yours ends at %1, and the built-in GA at %2.</source>
        <translation>用这个种子，你的结果是 %1，内置的遗传算法是 %2。</translation>
    </message>
    <message>
        <source>With %1 this seed ends at %2, against %3.</source>
        <translation>改用%1后，这个种子的结果是 %2，原来是 %3。</translation>
    </message>
    <message>
        <source>%1 of %2 seeds find a route, on average %3 % above the optimum.</source>
        <translation>%2 个种子中有 %1 个找到路线，平均比最优解高 %3 %。</translation>
    </message>
    <message>
        <source>Predict first.</source>
        <translation>请先预测。</translation>
    </message>
    <message>
        <source>Only a GA has a population.</source>
        <translation>只有遗传算法才有种群。</translation>
    </message>
    <message>
        <source>No chromosome has been valid so far.</source>
        <translation>至今还没有有效的染色体。</translation>
    </message>
    <message>
        <source>Stopped. Press Run to plan again.</source>
        <translation>已停止。按“运行”重新规划。</translation>
    </message>
    <message>
        <source>Crossover</source>
        <translation>交叉</translation>
    </message>
    <message>
        <source>lesson %1</source>
        <translation>第 %1 课</translation>
    </message>
    <message>
        <source>Glossary</source>
        <translation>术语表</translation>
    </message>
    <message>
        <source>No term contains these words.</source>
        <translation>没有包含这些字词的术语。</translation>
    </message>
    <message>
        <source>This lesson</source>
        <translation>本课</translation>
    </message>
    <message>
        <source>Slides (PDF)</source>
        <translation>幻灯片（PDF）</translation>
    </message>
    <message>
        <source>%1 - slides</source>
        <translation>%1 - 幻灯片</translation>
    </message>
    <message>
        <source>Worksheet (PDF)</source>
        <translation>习题纸（PDF）</translation>
    </message>
    <message>
        <source>%1 - worksheet</source>
        <translation>%1 - 习题</translation>
    </message>
    <message>
        <source>Worksheet with answers (PDF)</source>
        <translation>带答案的习题纸（PDF）</translation>
    </message>
    <message>
        <source>%1 - answers</source>
        <translation>%1 - 答案</translation>
    </message>
    <message>
        <source>One web page (HTML)</source>
        <translation>单个网页（HTML）</translation>
    </message>
    <message>
        <source>Set homework</source>
        <translation>布置作业</translation>
    </message>
    <message>
        <source>Homework</source>
        <translation>作业</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>标题</translation>
    </message>
    <message>
        <source>How many of each exercise? Every student gets them with numbers of their own.</source>
        <translation>每种练习出几道？每个学生拿到的数据各不相同。</translation>
    </message>
    <message>
        <source>Choose at least one exercise.</source>
        <translation>请至少选一道练习。</translation>
    </message>
    <message>
        <source>The homework needs a title.</source>
        <translation>请给作业起个标题。</translation>
    </message>
    <message>
        <source>Save the homework</source>
        <translation>保存作业</translation>
    </message>
    <message>
        <source>Lessons (*.json)</source>
        <translation>课程 (*.json)</translation>
    </message>
    <message>
        <source>Give %1 to your students, and keep it for marking.</source>
        <translation>把 %1 发给学生，自己留一份用于批改。</translation>
    </message>
    <message>
        <source>Your name or number decides which numbers you get. Type the same one later to go on where you stopped.</source>
        <translation>题目的数据由你的姓名或学号决定。下次输入同样的内容，就能接着做。</translation>
    </message>
    <message>
        <source>Name or number</source>
        <translation>姓名或学号</translation>
    </message>
    <message>
        <source>Type the name or number by which your teacher knows you.</source>
        <translation>请输入老师认得的姓名或学号。</translation>
    </message>
    <message>
        <source>The answers could not be opened.</source>
        <translation>无法打开答案。</translation>
    </message>
    <message>
        <source>This file holds the answers of %1 to &quot;%2&quot;. To go on from them, open that homework under that name, and then this file. To mark them, choose Lessons &gt; Mark homework.</source>
        <translation>此文件是 %1 对“%2”的答案。要接着做，请先用这个名字打开那份作业，再打开此文件。要批改，请选择“课程 &gt; 批改作业”。</translation>
    </message>
    <message>
        <source>The homework now has the answers from %1, except those that you have changed since.</source>
        <translation>作业现已载入 %1 中的答案，你后来改过的除外。</translation>
    </message>
    <message>
        <source>These steps are not fully answered: %1.</source>
        <translation>这几步还没有答完：%1。</translation>
    </message>
    <message>
        <source>Hand in anyway</source>
        <translation>仍然提交</translation>
    </message>
    <message>
        <source>Now send %1 to your teacher.</source>
        <translation>请把 %1 发给老师。</translation>
    </message>
    <message>
        <source>&amp;Practise the exercises</source>
        <translation>做练习(&amp;P)</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>练习</translation>
    </message>
    <message>
        <source>Next step of the lesson</source>
        <translation>课程的下一步</translation>
    </message>
    <message>
        <source>Previous step of the lesson</source>
        <translation>课程的上一步</translation>
    </message>
    <message>
        <source>Speaker &amp;notes</source>
        <translation>讲课备注(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Edit this lesson</source>
        <translation>编辑本课(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Close this lesson</source>
        <translation>关闭本课(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Write a lesson</source>
        <translation>编写课程(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Set homework…</source>
        <translation>布置作业(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Mark homework…</source>
        <translation>批改作业(&amp;M)…</translation>
    </message>
    <message>
        <source>The lesson could not be opened.</source>
        <translation>无法打开课程。</translation>
    </message>
    <message>
        <source>%1 is not finished, so it cannot be played yet.

%2</source>
        <translation>%1 尚未完成，暂时无法播放。

%2</translation>
    </message>
    <message>
        <source>Open it in the editor</source>
        <translation>在编辑器中打开</translation>
    </message>
    <message>
        <source>Route %1</source>
        <translation>路径 %1</translation>
    </message>
    <message>
        <source>Running the planners…</source>
        <translation>正在运行各个算法…</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>接下来：%1</translation>
    </message>
    <message>
        <source>The course</source>
        <translation>课程目录</translation>
    </message>
    <message>
        <source>Bar chart</source>
        <translation>条形图</translation>
    </message>
    <message>
        <source>The GA&apos;s loop</source>
        <translation>遗传算法的循环</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>draw random routes</source>
        <translation>随机生成路径</translation>
    </message>
    <message>
        <source>find each one&apos;s fitness</source>
        <translation>算出各自的适应度</translation>
    </message>
    <message>
        <source>pick fit parents</source>
        <translation>挑出好的父代</translation>
    </message>
    <message>
        <source>mix them into children</source>
        <translation>混合成子代</translation>
    </message>
    <message>
        <source>change a gene by chance</source>
        <translation>偶尔改动一个基因</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>the children take over</source>
        <translation>子代取代父代</translation>
    </message>
    <message>
        <source>Export a figure</source>
        <translation>导出图片</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>毫米</translation>
    </message>
    <message>
        <source>pixels</source>
        <translation>像素</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>The figure was not saved.</source>
        <translation>图片未保存。</translation>
    </message>
    <message>
        <source>Export the plotted numbers</source>
        <translation>导出图中的数据</translation>
    </message>
    <message>
        <source>Export this picture…</source>
        <translation>导出此图…</translation>
    </message>
    <message>
        <source>Copy this picture</source>
        <translation>复制此图</translation>
    </message>
    <message>
        <source>Export its numbers as CSV…</source>
        <translation>将数据导出为 CSV…</translation>
    </message>
    <message>
        <source>%1: a figure&apos;s name must end in .png, .svg or .pdf.</source>
        <translation>%1：图片名称必须以 .png、.svg 或 .pdf 结尾。</translation>
    </message>
    <message>
        <source>Nothing was saved.</source>
        <translation>没有保存任何内容。</translation>
    </message>
    <message numerus="yes">
        <source>Replace %n file(s) in this folder?</source>
        <translation>
            <numerusform>要替换此文件夹中的 %n 个文件吗？</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Workbook</name>
    <message>
        <source>the workbook is damaged, in %1.</source>
        <translation>工作簿的 %1 已损坏。</translation>
    </message>
    <message>
        <source>row %1: the workbook is damaged.</source>
        <translation>第 %1 行：工作簿已损坏。</translation>
    </message>
    <message>
        <source>this is a zip file, but not an xlsx workbook. It holds: %1.</source>
        <translation>这是 zip 文件，但不是 xlsx 工作簿。其中有：%1。</translation>
    </message>
</context>
<context>
    <name>Worksheet</name>
    <message>
        <source>With the answers</source>
        <translation>附答案</translation>
    </message>
    <message>
        <source>Name: %1</source>
        <translation>姓名：%1</translation>
    </message>
    <message>
        <source>Mark the place on the map.</source>
        <translation>请在地图上标出位置。</translation>
    </message>
    <message>
        <source>**The solution.**</source>
        <translation>**解答：**</translation>
    </message>
</context>
<context>
    <name>XmlWalker</name>
    <message>
        <source>the file declares XML entities or attributes of its own, which are not read.</source>
        <translation>文件自行声明了 XML 实体或属性，无法读取。</translation>
    </message>
    <message>
        <source>the file is cut off</source>
        <translation>文件不完整</translation>
    </message>
    <message>
        <source>this is not valid XML (%1)</source>
        <translation>这不是有效的 XML（%1）</translation>
    </message>
    <message>
        <source>the nesting is too deep. The limit is %1 levels</source>
        <translation>嵌套过深。上限为 %1 层</translation>
    </message>
    <message>
        <source>the coordinate &quot;%1&quot; is not a number</source>
        <translation>坐标“%1”不是数字</translation>
    </message>
    <message>
        <source>line %1: %2.</source>
        <translation>第 %1 行：%2。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::Authoring</name>
    <message>
        <source>My lesson</source>
        <translation>我的课程</translation>
    </message>
    <message>
        <source>Edit a lesson</source>
        <translation>编辑课程</translation>
    </message>
    <message>
        <source>Lessons (*.json);;All files (*)</source>
        <translation>课程 (*.json);;所有文件 (*)</translation>
    </message>
    <message>
        <source>The lesson could not be opened.</source>
        <translation>无法打开课程。</translation>
    </message>
    <message>
        <source>This is what your class will see. Esc goes back to the editor.</source>
        <translation>学生看到的就是这样。按 Esc 回到编辑。</translation>
    </message>
    <message>
        <source>The lesson is saved, but it is not ready for a class. %1</source>
        <translation>课程已保存，但还不能用于上课。%1</translation>
    </message>
    <message>
        <source>Your class will see this without the pinned runs and the 30 seeds. Esc goes back to the editor.</source>
        <translation>学生看到的画面不含固定的运行和 30 个种子。按 Esc 返回编辑器。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::Autosave</name>
    <message>
        <source>Autosave failed: %1</source>
        <translation>自动保存失败：%1</translation>
    </message>
    <message>
        <source>Unsaved work could not be recovered. Its copy now ends in .damaged.
%1</source>
        <translation>未保存的工作无法恢复。其副本现在以 .damaged 结尾。
%1</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::BatchRunner</name>
    <message>
        <source>%1 About %2 left.</source>
        <translation>%1约剩 %2。</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::BlanksRow</name>
    <message>
        <source>This is not yet a number, or a route from A to Z.</source>
        <translation>这还不是一个数，或不是从 A 到 Z 的路径。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::BreedingPanel</name>
    <message>
        <source>Previous step</source>
        <translation>上一步</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>下一步</translation>
    </message>
    <message>
        <source>Finish this generation</source>
        <translation>走完这一代</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>选择</translation>
    </message>
    <message>
        <source>Failed crossover</source>
        <translation>交叉失败</translation>
    </message>
    <message>
        <source>Case 1 wins</source>
        <translation>情况 1 胜出</translation>
    </message>
    <message>
        <source>Case 2 wins</source>
        <translation>情况 2 胜出</translation>
    </message>
    <message>
        <source>A new best</source>
        <translation>新的最优</translation>
    </message>
    <message>
        <source>This generation has none: %1</source>
        <translation>这一代中没有：%1</translation>
    </message>
    <message>
        <source>Skip to</source>
        <translation>跳到</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>第 %1 步，共 %2 步</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::BreedingTable</name>
    <message>
        <source>The breeding table</source>
        <translation>繁殖台</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::Chart</name>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::CodeEditor</name>
    <message>
        <source>The script</source>
        <translation>脚本</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::CompareBars</name>
    <message>
        <source>Planners on this parcel</source>
        <translation>各算法对此包裹的结果</translation>
    </message>
    <message>
        <source>%1 (%2) · at %3</source>
        <translation>%1（%2）· %3 到达</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::ComparePanel</name>
    <message>
        <source>Planners on this parcel</source>
        <translation>各算法对此包裹的结果</translation>
    </message>
    <message>
        <source>Show on the map</source>
        <translation>在地图上显示</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>差距</translation>
    </message>
    <message>
        <source>Arrives</source>
        <translation>到达</translation>
    </message>
    <message>
        <source>Legs</source>
        <translation>路段</translation>
    </message>
    <message>
        <source>Run time</source>
        <translation>运行时间</translation>
    </message>
    <message>
        <source>Planners over all parcels</source>
        <translation>各算法对所有包裹的结果</translation>
    </message>
    <message>
        <source>Planner</source>
        <translation>算法</translation>
    </message>
    <message>
        <source>What to compare on</source>
        <translation>比较的对象</translation>
    </message>
    <message>
        <source>This parcel</source>
        <translation>此包裹</translation>
    </message>
    <message>
        <source>All parcels</source>
        <translation>所有包裹</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 毫秒</translation>
    </message>
    <message>
        <source>%1 (%2 of %3)</source>
        <translation>%1（%2 / %3）</translation>
    </message>
    <message>
        <source>Cost where all deliver</source>
        <translation>均交付时的成本</translation>
    </message>
    <message>
        <source>How much more the plan costs than the proven optimum</source>
        <translation>该方案比已证明的最优解贵多少</translation>
    </message>
    <message>
        <source>The mean cost of the parcels that every planner delivers (Eq. 16)</source>
        <translation>所有规划器都能送达的包裹的平均成本（式 16）</translation>
    </message>
    <message>
        <source>Success rate</source>
        <translation>交付成功率</translation>
    </message>
    <message>
        <source>The share of parcels that arrive by their deadline (Eq. 17)</source>
        <translation>在截止时刻前到达的包裹所占比例（式 17）</translation>
    </message>
    <message>
        <source>The searches time their routes in different ways.</source>
        <translation>各搜索排定时刻的方法不同。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::ConvergencePanel</name>
    <message>
        <source>What to plot</source>
        <translation>绘制的内容</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>差距</translation>
    </message>
    <message>
        <source>Fitness</source>
        <translation>适应度</translation>
    </message>
    <message>
        <source>Diversity</source>
        <translation>多样性</translation>
    </message>
    <message>
        <source>Operators</source>
        <translation>算子</translation>
    </message>
    <message>
        <source>What to plot against</source>
        <translation>横轴</translation>
    </message>
    <message>
        <source>by generation</source>
        <translation>按代数</translation>
    </message>
    <message>
        <source>by evaluations</source>
        <translation>按评价次数</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>固定</translation>
    </message>
    <message>
        <source>30 seeds</source>
        <translation>30 个种子</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>收敛</translation>
    </message>
    <message>
        <source>Keep this run on the plot, then change a setting to compare.</source>
        <translation>把本次运行留在图上，再修改设置进行比较。</translation>
    </message>
    <message>
        <source>Run seeds 1 to 30, and plot their median with a band from the 10th to the 90th percentile.</source>
        <translation>运行种子 1 到 30，画出中位数及第 10 至第 90 百分位的区间。</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>对数</translation>
    </message>
    <message>
        <source>Remove the other runs</source>
        <translation>移除其他运行</translation>
    </message>
    <message>
        <source>A logarithmic axis, for the cost and the gap</source>
        <translation>对数坐标轴，用于成本和差距</translation>
    </message>
    <message>
        <source>Cost of the rest</source>
        <translation>剩余路程的成本</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::DayPanel</name>
    <message>
        <source>Play or pause the day (Space)</source>
        <translation>播放或暂停这一天（空格）</translation>
    </message>
    <message>
        <source>%1 a second</source>
        <translation>每秒 %1</translation>
    </message>
    <message>
        <source>How fast the day plays</source>
        <translation>一天的播放速度</translation>
    </message>
    <message>
        <source>Presets</source>
        <translation>预设</translation>
    </message>
    <message>
        <source>Drag across a row to paint it.</source>
        <translation>在某一行上拖动即可绘制。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::DayStrip</name>
    <message>
        <source>The day</source>
        <translation>一天的环境</translation>
    </message>
    <message>
        <source>Left and Right move the time. Up and Down choose a row, and Enter sets its values.</source>
        <translation>左右键移动时刻，上下键选择一行，回车键设置其数值。</translation>
    </message>
    <message>
        <source>deadline %1</source>
        <translation>截止 %1</translation>
    </message>
    <message>
        <source>Enter sets these slots, and Ctrl+V pastes into them</source>
        <translation>回车键设置这些时段，Ctrl+V 粘贴到其中</translation>
    </message>
    <message>
        <source>Drag here to move the time</source>
        <translation>在此拖动可移动时刻</translation>
    </message>
    <message>
        <source>Paint the day</source>
        <translation>绘制一天的环境</translation>
    </message>
    <message>
        <source>Set values…</source>
        <translation>设置数值…</translation>
    </message>
    <message>
        <source>Paste from this slot on</source>
        <translation>从此时段开始粘贴</translation>
    </message>
    <message>
        <source>Paste over the whole day</source>
        <translation>粘贴到全天</translation>
    </message>
    <message>
        <source>Drag to move the deadline</source>
        <translation>拖动以修改截止时刻</translation>
    </message>
    <message>
        <source>Move the deadline</source>
        <translation>修改截止时刻</translation>
    </message>
    <message>
        <source>%1. Drag to move the announcement</source>
        <translation>%1。拖动可改变得知时间</translation>
    </message>
    <message>
        <source>Move the announcement</source>
        <translation>移动得知时间</translation>
    </message>
    <message>
        <source>Optimum</source>
        <translation>最优解</translation>
    </message>
    <message>
        <source>Fastest route</source>
        <translation>最快路径</translation>
    </message>
    <message>
        <source>%1, %2–%3 (slot %4): %5</source>
        <translation>%1，%2–%3（第 %4 时段）：%5</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::DiagnosisBanner</name>
    <message>
        <source>Check with 30 seeds</source>
        <translation>用 30 个种子检验</translation>
    </message>
    <message>
        <source>The next finding</source>
        <translation>下一条结论</translation>
    </message>
    <message>
        <source>A diagnosis appears here when the run ends or is paused.</source>
        <translation>运行结束或暂停后，这里会给出诊断。</translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>正在运行…</translation>
    </message>
    <message>
        <source>Compare with
%1</source>
        <translation>对比
%1</translation>
    </message>
    <message>
        <source>Each compared run gets as many evaluations as this run has spent.</source>
        <translation>每个对比运行的评估次数，都与本次运行实际用掉的相同。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::Document</name>
    <message>
        <source>A scenario holds at most %1 points, %2 parcels and %3 zones.</source>
        <translation>一个场景最多容纳 %1 个中转点、%2 件包裹和 %3 个区域。</translation>
    </message>
    <message>
        <source>Reload the file</source>
        <translation>重新载入文件</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>Save the changes to the scenario %1?</source>
        <translation>是否保存对场景 %1 的修改？</translation>
    </message>
    <message>
        <source>Save the scenario</source>
        <translation>保存场景</translation>
    </message>
    <message>
        <source>Scenarios (*.relaylab *.json)</source>
        <translation>场景 (*.relaylab *.json)</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::DocumentKeeper</name>
    <message>
        <source>Relay Lab did not close properly. This is your unsaved work, recovered.</source>
        <translation>Relay Lab 上次没有正常关闭。这是为你恢复的未保存内容。</translation>
    </message>
    <message>
        <source>The file was changed outside this window, and cannot be reloaded. The window keeps its own version.</source>
        <translation>文件已在此窗口之外被修改，且无法重新载入。窗口保留自己的版本。</translation>
    </message>
    <message>
        <source>%1 was changed outside this window, and you have unsaved changes here.</source>
        <translation>%1 已在此窗口之外被修改，而你在这里还有未保存的修改。</translation>
    </message>
    <message>
        <source>Reload the file</source>
        <translation>重新载入文件</translation>
    </message>
    <message>
        <source>Keep my version</source>
        <translation>保留我的版本</translation>
    </message>
    <message>
        <source>%1 was changed outside this window, and is reloaded. Undo takes that back.</source>
        <translation>%1 已在此窗口之外被修改，现已重新载入。撤销可以恢复。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::ExerciseMap</name>
    <message>
        <source>The exercise&apos;s map</source>
        <translation>练习的地图</translation>
    </message>
    <message>
        <source>Cost %1</source>
        <translation>成本 %1</translation>
    </message>
    <message>
        <source>Cost so far %1</source>
        <translation>目前成本 %1</translation>
    </message>
    <message>
        <source>cannot go</source>
        <translation>不能通行</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::ExercisePanel</name>
    <message>
        <source>**The solution.** %1</source>
        <translation>**解答：**%1</translation>
    </message>
    <message>
        <source>**✓ Right.** %1</source>
        <translation>**✓ 答对了。**%1</translation>
    </message>
    <message>
        <source>**Not quite.** %1</source>
        <translation>**不太对。**%1</translation>
    </message>
    <message>
        <source>%1 Drag the genes there, or type their letters.</source>
        <translation>%1把基因拖过去，或直接输入字母。</translation>
    </message>
    <message>
        <source>%1 Drag it there.</source>
        <translation>%1请把它拖过去。</translation>
    </message>
    <message>
        <source>Solve</source>
        <translation>看解答</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>检查</translation>
    </message>
    <message>
        <source>Another</source>
        <translation>再来一题</translation>
    </message>
    <message>
        <source>**Yours is no valid route from A to Z.** %1</source>
        <translation>**你的答案不是从 A 到 Z 的有效路径。**%1</translation>
    </message>
    <message>
        <source>%1 Click the route&apos;s points in order.</source>
        <translation>%1请依次点击路径上的点。</translation>
    </message>
    <message>
        <source>Exercises</source>
        <translation>练习题</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::ExperimentFigures</name>
    <message>
        <source>How to draw the repeats</source>
        <translation>重复结果的画法</translation>
    </message>
    <message>
        <source>Means with 95 % intervals</source>
        <translation>均值及 95% 置信区间</translation>
    </message>
    <message>
        <source>Box plots</source>
        <translation>箱线图</translation>
    </message>
    <message>
        <source>Planner</source>
        <translation>算法</translation>
    </message>
    <message>
        <source>Click a cell to open one of its runs on the map</source>
        <translation>点击一个格子，在地图上打开它的一次运行</translation>
    </message>
    <message>
        <source>Click a point to open one of its runs on the map</source>
        <translation>点击一个数据点，在地图上打开它的一次运行</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>Success rate</source>
        <translation>交付成功率</translation>
    </message>
    <message>
        <source>Figure %1</source>
        <translation>图 %1</translation>
    </message>
    <message>
        <source>The paper does not say what an undelivered parcel adds to its mean cost (Eq. 16).</source>
        <translation>论文没有说明未送达的包裹怎样计入平均成本（式 16）。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::ExperimentWindow</name>
    <message>
        <source>The paper&apos;s Figures 6 to 9</source>
        <translation>论文的图 6 至图 9</translation>
    </message>
    <message>
        <source>Sweep: %1</source>
        <translation>扫描：%1</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>图表</translation>
    </message>
    <message>
        <source>Save the tables…</source>
        <translation>保存表格…</translation>
    </message>
    <message>
        <source>Export the figures…</source>
        <translation>导出图片…</translation>
    </message>
    <message>
        <source>A folder for the figures</source>
        <translation>存放图片的文件夹</translation>
    </message>
    <message>
        <source>The figures were not saved.</source>
        <translation>图片未保存。</translation>
    </message>
    <message>
        <source>The experiment stopped.</source>
        <translation>实验已中止。</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %2 trials, each with %n parcel(s).</source>
        <translation>
            <numerusform>已完成 %1 / %2 次试验，每次 %n 件包裹。</numerusform>
        </translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>A folder for the tables</source>
        <translation>存放表格的文件夹</translation>
    </message>
    <message>
        <source>The tables were not saved.</source>
        <translation>表格未保存。</translation>
    </message>
    <message>
        <source>The paired tests failed.</source>
        <translation>配对检验失败。</translation>
    </message>
    <message>
        <source>Sweep: %1 by %2</source>
        <translation>扫描：%1 × %2</translation>
    </message>
    <message>
        <source>Tests between values</source>
        <translation>取值之间的检验</translation>
    </message>
    <message>
        <source>Tests between planners</source>
        <translation>规划器之间的检验</translation>
    </message>
    <message>
        <source>%1, repeat %2</source>
        <translation>%1，第 %2 次重复</translation>
    </message>
    <message>
        <source>Policies</source>
        <translation>策略</translation>
    </message>
    <message>
        <source>Planners, replanning</source>
        <translation>各规划器（重新规划）</translation>
    </message>
    <message>
        <source>These are our cities, not the authors&apos; results. The weather scale is %1, a drone uses %2 energy a minute, and the flows %3.</source>
        <translation>这些是我们生成的城市，不是作者的结果。天气系数为 %1，无人机每分钟耗能 %2，流量%3。</translation>
    </message>
    <message>
        <source>are random for each link</source>
        <translation>按每条连线随机生成</translation>
    </message>
    <message>
        <source>fall with distance</source>
        <translation>随距离衰减</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::ExploreView</name>
    <message>
        <source>Inspect this run (F7)</source>
        <translation>剖析这次运行（F7）</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::FamilyPanel</name>
    <message>
        <source>Family tree</source>
        <translation>家谱</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>Generation</source>
        <translation>代数</translation>
    </message>
    <message>
        <source>The best chromosome&apos;s ancestors. Filled ones beat their parent; grey ones are second parents.</source>
        <translation>最佳染色体的祖先。实心点优于其父代；灰色点是另一个父代。</translation>
    </message>
    <message>
        <source>%1, not an ancestor</source>
        <translation>%1，不是祖先</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::Field</name>
    <message>
        <source>it must be %1</source>
        <translation>必须是%1</translation>
    </message>
    <message>
        <source>it must be a time such as 08:30, or 26:00 for the next day</source>
        <translation>必须是像 08:30 这样的时刻，次日可写成 26:00</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;: %3.</source>
        <translation>%1为“%2”：%3。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::FileCommands</name>
    <message>
        <source>Generate a city</source>
        <translation>生成城市</translation>
    </message>
    <message>
        <source>One random point in each cell of a 30 km square, as in the paper&apos;s experiments.</source>
        <translation>在 30 公里见方的范围内，每个小区随机放一个中转点，与论文的实验相同。</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>中转点</translation>
    </message>
    <message>
        <source>Parcels</source>
        <translation>包裹</translation>
    </message>
    <message>
        <source>Time to deliver</source>
        <translation>配送时限</translation>
    </message>
    <message>
        <source>h</source>
        <translation>小时</translation>
    </message>
    <message>
        <source>Flows</source>
        <translation>流量</translation>
    </message>
    <message>
        <source>Fall with distance</source>
        <translation>随距离衰减</translation>
    </message>
    <message>
        <source>Random for each link</source>
        <translation>每个路段随机</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>种子</translation>
    </message>
    <message>
        <source>With random flows, the limit is %1 points.</source>
        <translation>使用随机流量时，最多 %1 个中转点。</translation>
    </message>
    <message>
        <source>Generated city, seed %1</source>
        <translation>生成的城市，种子 %1</translation>
    </message>
    <message>
        <source>The scenario could not be opened.</source>
        <translation>无法打开场景。</translation>
    </message>
    <message numerus="yes">
        <source>There are %n more.</source>
        <translation>
            <numerusform>另有 %n 条。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is already open in another window.</source>
        <translation>%1 已在另一个窗口中打开。</translation>
    </message>
    <message>
        <source>Surprises</source>
        <translation>突发情况数</translation>
    </message>
    <message>
        <source>min</source>
        <translation>分钟</translation>
    </message>
    <message>
        <source>A surprise needs a parcel to aim at.</source>
        <translation>突发情况需要至少一个包裹作为目标。</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>新建(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Generate a city…</source>
        <translation>生成城市(&amp;G)…</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>示例(&amp;X)</translation>
    </message>
    <message>
        <source>London</source>
        <translation>伦敦</translation>
    </message>
    <message>
        <source>Berlin</source>
        <translation>柏林</translation>
    </message>
    <message>
        <source>Shanghai</source>
        <translation>上海</translation>
    </message>
    <message>
        <source>A river town</source>
        <translation>河畔小城</translation>
    </message>
    <message>
        <source>A sudden storm</source>
        <translation>突如其来的暴风雨</translation>
    </message>
    <message>
        <source>14 points, like the paper&apos;s Fig. 1</source>
        <translation>14 个中转点，仿论文图 1</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>导入(&amp;I)…</translation>
    </message>
    <message>
        <source>Import points, parcels, streets, a base map, weather or traffic</source>
        <translation>导入中转点、包裹、街道、底图、天气或交通数据</translation>
    </message>
    <message>
        <source>Warning time</source>
        <translation>预警时间</translation>
    </message>
    <message>
        <source>Open a scenario, a lesson or homework</source>
        <translation>打开场景、课程或作业</translation>
    </message>
    <message>
        <source>Scenarios and lessons (*.relaylab *.json);;All files (*)</source>
        <translation>场景和课程 (*.relaylab *.json);;所有文件 (*)</translation>
    </message>
    <message>
        <source>The file could not be imported.</source>
        <translation>无法导入文件。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::FitnessPanel</name>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>Fitness</source>
        <translation>适应度</translation>
    </message>
    <message>
        <source>Fitness %1</source>
        <translation>适应度 %1</translation>
    </message>
    <message>
        <source>Correlation %1. At −1, fitter means cheaper.</source>
        <translation>相关系数 %1。越接近 −1，适应度高的个体就越便宜。</translation>
    </message>
    <message>
        <source>Fitness does not tell them apart.</source>
        <translation>适应度无法区分它们。</translation>
    </message>
    <message>
        <source>Fitness against cost</source>
        <translation>适应度与成本</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::Form</name>
    <message>
        <source>hh:mm</source>
        <translation>时:分</translation>
    </message>
    <message>
        <source>Reset %1</source>
        <translation>重置%1</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>East</source>
        <translation>向东</translation>
    </message>
    <message>
        <source>km</source>
        <translation>公里</translation>
    </message>
    <message>
        <source>North</source>
        <translation>向北</translation>
    </message>
    <message>
        <source>Links from this point</source>
        <translation>从此点出发的路段</translation>
    </message>
    <message>
        <source>Link to</source>
        <translation>通往</translation>
    </message>
    <message>
        <source>Cheaper by</source>
        <translation>较便宜的方式</translation>
    </message>
    <message>
        <source>Cost now</source>
        <translation>当前成本</translation>
    </message>
    <message>
        <source>Eq. %1</source>
        <translation>式 %1</translation>
    </message>
    <message>
        <source>Drone flow, intercept</source>
        <translation>无人机流量，截距</translation>
    </message>
    <message>
        <source>Vehicle flow, intercept</source>
        <translation>车辆流量，截距</translation>
    </message>
    <message>
        <source>Drone flow, slope</source>
        <translation>无人机流量，斜率</translation>
    </message>
    <message>
        <source>Vehicle flow, slope</source>
        <translation>车辆流量，斜率</translation>
    </message>
    <message>
        <source>λ, per slot</source>
        <translation>λ，每时段</translation>
    </message>
    <message>
        <source>given slot by slot</source>
        <translation>已逐时段给出</translation>
    </message>
    <message>
        <source>from the city&apos;s flow</source>
        <translation>由全城流量推算</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>场景</translation>
    </message>
    <message>
        <source>Rename scenario</source>
        <translation>重命名场景</translation>
    </message>
    <message>
        <source>Click a point or a zone to edit it. For a link, Ctrl+click its two ends.</source>
        <translation>点击中转点或区域即可编辑。要编辑路段，请按住 Ctrl 点击它的两端。</translation>
    </message>
    <message>
        <source>Change point</source>
        <translation>修改中转点</translation>
    </message>
    <message>
        <source>Point %1</source>
        <translation>中转点 %1</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>活跃度</translation>
    </message>
    <message>
        <source>× the usual</source>
        <translation>× 通常值</translation>
    </message>
    <message>
        <source>How busy this point is. Links between busy points get more of the city&apos;s flow: that flow × √(the product of both activities) × exp(−distance / reach).</source>
        <translation>这个点有多繁忙。繁忙的点之间的路段分到更多流量：全城流量 × √(两端活跃度之积) × exp(−距离 / 衰减距离)。</translation>
    </message>
    <message>
        <source>Change zone</source>
        <translation>修改区域</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Weather level</source>
        <translation>天气等级</translation>
    </message>
    <message>
        <source>1 to 10</source>
        <translation>1 到 10</translation>
    </message>
    <message>
        <source>Speed factor</source>
        <translation>速度系数</translation>
    </message>
    <message>
        <source>× road speed</source>
        <translation>× 道路速度</translation>
    </message>
    <message>
        <source>From</source>
        <translation>从</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>直到</translation>
    </message>
    <message>
        <source>A surprise</source>
        <translation>突发情况</translation>
    </message>
    <message>
        <source>Announced</source>
        <translation>得知时间</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>半径</translation>
    </message>
    <message>
        <source>Change parcel</source>
        <translation>修改包裹</translation>
    </message>
    <message>
        <source>Parcel</source>
        <translation>包裹</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>编号</translation>
    </message>
    <message>
        <source>each parcel needs an id of its own</source>
        <translation>每件包裹都需要唯一的编号</translation>
    </message>
    <message>
        <source>From</source>
        <comment>a point</comment>
        <translation>从</translation>
    </message>
    <message>
        <source>To</source>
        <translation>到</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>发布时刻</translation>
    </message>
    <message>
        <source>When the parcel is ready at its origin. The deadline moves with it.</source>
        <translation>包裹在起点备妥的时刻。截止时刻随之移动。</translation>
    </message>
    <message>
        <source>Deadline</source>
        <translation>截止时刻</translation>
    </message>
    <message>
        <source>it must be after the release, by at most 48 h. For the next day, let the hours pass 24</source>
        <translation>必须晚于发布时刻，且相差不超过 48 小时。若在次日，请让小时数超过 24</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>重量</translation>
    </message>
    <message>
        <source>kg</source>
        <translation>公斤</translation>
    </message>
    <message>
        <source>Change link</source>
        <translation>修改路段</translation>
    </message>
    <message>
        <source>Link %1 → %2</source>
        <translation>路段 %1 → %2</translation>
    </message>
    <message>
        <source>Road distance</source>
        <translation>道路距离</translation>
    </message>
    <message>
        <source>%1, by the streets</source>
        <translation>%1，沿街道</translation>
    </message>
    <message>
        <source>%1, estimated</source>
        <translation>%1（估计）</translation>
    </message>
    <message>
        <source>Other direction</source>
        <translation>反方向</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::FormulaView</name>
    <message>
        <source>Formula</source>
        <translation>公式</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::GeneBoard</name>
    <message>
        <source>Chromosomes</source>
        <translation>染色体</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::GeneStrips</name>
    <message>
        <source>Population</source>
        <translation>种群</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>Fitness</source>
        <translation>适应度</translation>
    </message>
    <message>
        <source>%1 has fitness %2. The dashed line is the optimum&apos;s cost.</source>
        <translation>%1 的适应度为 %2。虚线是最优解的成本。</translation>
    </message>
    <message>
        <source>%1 had fitness %2. It is not in this generation.</source>
        <translation>%1 的适应度曾为 %2。它不在这一代中。</translation>
    </message>
    <message>
        <source>The Up and Down keys select a member.</source>
        <translation>用上下方向键选择个体。</translation>
    </message>
    <message>
        <source>Copies</source>
        <translation>副本数</translation>
    </message>
    <message>
        <source>Genes</source>
        <translation>基因</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::GenerationBar</name>
    <message>
        <source>Generation</source>
        <translation>代数</translation>
    </message>
    <message>
        <source>Generation %1 of %2</source>
        <translation>第 %1 / %2 代</translation>
    </message>
    <message>
        <source>Evaluation %1 of %2</source>
        <translation>第 %1 次评估，共 %2 次</translation>
    </message>
    <message>
        <source>Previous generation (key [)</source>
        <translation>上一代（按 [ 键）</translation>
    </message>
    <message>
        <source>Next generation (key ])</source>
        <translation>下一代（按 ] 键）</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::HelpWindow</name>
    <message>
        <source>Help</source>
        <translation>帮助</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>页面</translation>
    </message>
    <message>
        <source>Glossary</source>
        <translation>术语表</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::HomeworkProgress</name>
    <message>
        <source>%1

That file is now called %2, and the homework starts afresh.</source>
        <translation>%1

该文件已改名为 %2，作业将从头开始。</translation>
    </message>
    <message>
        <source>Your progress could not be kept, so hand in before you close: %1</source>
        <translation>无法保存进度，请在关闭前提交：%1</translation>
    </message>
    <message>
        <source>Your latest answers to &quot;%1&quot; could not be kept on this computer. Save them as the file to hand in?</source>
        <translation>你对“%1”的最新答案无法保存在这台电脑上。要把它们存为用于提交的文件吗？</translation>
    </message>
    <message>
        <source>Save your answers</source>
        <translation>保存答卷</translation>
    </message>
    <message>
        <source>Answers (*.json)</source>
        <translation>答卷 (*.json)</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::ImportDialog</name>
    <message>
        <source>The file&apos;s first rows</source>
        <translation>文件的前几行</translation>
    </message>
    <message>
        <source>No rows could be read.</source>
        <translation>无法读取任何行。</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>行</translation>
    </message>
    <message>
        <source>What the file holds</source>
        <translation>文件的内容</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>中转点</translation>
    </message>
    <message>
        <source>Parcels</source>
        <translation>包裹</translation>
    </message>
    <message>
        <source>Road distances</source>
        <translation>道路距离</translation>
    </message>
    <message>
        <source>Weather</source>
        <translation>天气</translation>
    </message>
    <message>
        <source>Traffic counts</source>
        <translation>交通计数</translation>
    </message>
    <message>
        <source>Base map</source>
        <translation>底图</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>请选择…</translation>
    </message>
    <message>
        <source>Import as</source>
        <translation>导入为</translation>
    </message>
    <message>
        <source>This file can be read in more than one way: %1. Choose one above.</source>
        <translation>这个文件有不止一种读法：%1。请在上方选择一种。</translation>
    </message>
    <message>
        <source>With so many points, the paper&apos;s GA may find no route. Keep fewer points, or use the memetic GA.</source>
        <translation>点这么多时，论文的遗传算法可能找不到路径。请少保留一些点，或改用模因算法。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::ImportForm</name>
    <message>
        <source>%1, unit</source>
        <translation>%1单位</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>请选择…</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>保留</translation>
    </message>
    <message>
        <source>points</source>
        <translation>个点</translation>
    </message>
    <message>
        <source>all</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Planar scale</source>
        <translation>平面比例</translation>
    </message>
    <message>
        <source>guess</source>
        <translation>自动判断</translation>
    </message>
    <message>
        <source>Sample parcels</source>
        <translation>示例包裹</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>%1, up to level %2</source>
        <translation>%1，最高 %2 级</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Counts of</source>
        <translation>计数对象</translation>
    </message>
    <message>
        <source>Mean flow</source>
        <translation>平均流量</translation>
    </message>
    <message>
        <source>the usual</source>
        <translation>通常值</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>署名</translation>
    </message>
    <message>
        <source>Reading the file</source>
        <translation>读取方式</translation>
    </message>
    <message>
        <source>Guess</source>
        <translation>自动判断</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>编码</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>工作表</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>分隔符</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>逗号</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>分号</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>制表符</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>空格</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>小数点</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>顺序</translation>
    </message>
    <message>
        <source>Longitude first</source>
        <translation>经度在前</translation>
    </message>
    <message>
        <source>Latitude first</source>
        <translation>纬度在前</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>日在前</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>月在前</translation>
    </message>
    <message>
        <source>Leave out rows that cannot be read</source>
        <translation>跳过无法读取的行</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列</translation>
    </message>
    <message>
        <source>km per unit</source>
        <translation>公里/单位</translation>
    </message>
    <message>
        <source>Add to the existing ones</source>
        <translation>添加到已有的内容中</translation>
    </message>
    <message>
        <source>Use each slot&apos;s mean, not a fitted line</source>
        <translation>使用各时段的均值，而不用拟合直线</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::ImportPreview</name>
    <message>
        <source>The link whose counts are plotted</source>
        <translation>要绘制计数的路段</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>There is nothing to preview yet.</source>
        <translation>暂时没有可预览的内容。</translation>
    </message>
    <message>
        <source>Time of day</source>
        <translation>时刻</translation>
    </message>
    <message>
        <source>Weather level</source>
        <translation>天气等级</translation>
    </message>
    <message>
        <source>level</source>
        <translation>等级</translation>
    </message>
    <message>
        <source>counts</source>
        <translation>计数</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>流量</translation>
    </message>
    <message>
        <source>North is up. The view is %1 km wide.</source>
        <translation>上方为北。视图宽 %1 公里。</translation>
    </message>
    <message>
        <source>North is up. The view is %1 km wide. Blue lines are parcels.</source>
        <translation>上方为北。视图宽 %1 公里。蓝线是包裹。</translation>
    </message>
    <message>
        <source>fitted line, R² = %1</source>
        <translation>拟合直线，R² = %1</translation>
    </message>
    <message>
        <source>mean of each slot</source>
        <translation>各时段均值</translation>
    </message>
    <message>
        <source>Time slot</source>
        <translation>时段</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::InspectView</name>
    <message>
        <source>Enlarge this picture, or go back to all four</source>
        <translation>放大此图，或回到四幅图</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::LaneMaps</name>
    <message>
        <source>Each entrant&apos;s best route</source>
        <translation>每个参赛者的最好路径</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>失败</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>已停止</translation>
    </message>
    <message>
        <source>Loading…</source>
        <translation>正在加载…</translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>正在运行…</translation>
    </message>
    <message>
        <source>None on time</source>
        <translation>没有准时的</translation>
    </message>
    <message>
        <source>Change, copy or remove this entrant</source>
        <translation>修改、复制或移除这个参赛者</translation>
    </message>
    <message>
        <source>It found its best solution at evaluation %1.</source>
        <translation>它在第 %1 次评估时找到了自己的最佳解。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::LegDetail</name>
    <message>
        <source>Previous leg</source>
        <translation>上一个路段</translation>
    </message>
    <message>
        <source>Next leg</source>
        <translation>下一个路段</translation>
    </message>
    <message>
        <source>The leg&apos;s cost, explained</source>
        <translation>路段成本的解释</translation>
    </message>
    <message>
        <source>There is no route to show.</source>
        <translation>没有可显示的路径。</translation>
    </message>
    <message>
        <source>%1 → %2 · %3 · %4–%5</source>
        <translation>%1 → %2 · %3 · %4–%5</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::LegGrid</name>
    <message>
        <source>The optimum&apos;s legs in the population</source>
        <translation>最优解的路段在种群中的情况</translation>
    </message>
    <message>
        <source>The optimum&apos;s legs</source>
        <translation>最优解的路段</translation>
    </message>
    <message>
        <source>Members that have it</source>
        <translation>含有它的个体</translation>
    </message>
    <message>
        <source>Generation</source>
        <translation>代数</translation>
    </message>
    <message>
        <source>The stronger the green, the more members have this leg. Click to go to a generation.</source>
        <translation>绿色越浓，含有这一路段的个体越多。点击可跳到某一代。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::LegsPanel</name>
    <message>
        <source>Legs</source>
        <translation>路段</translation>
    </message>
    <message>
        <source>By</source>
        <translation>方式</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>出发</translation>
    </message>
    <message>
        <source>km</source>
        <translation>公里</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>Other mode</source>
        <translation>另一种方式</translation>
    </message>
    <message>
        <source>Back to all legs</source>
        <translation>返回所有路段</translation>
    </message>
    <message>
        <source>Add a parcel to see its route here.</source>
        <translation>添加包裹后，这里将显示它的路径。</translation>
    </message>
    <message>
        <source>Planning…</source>
        <translation>正在规划…</translation>
    </message>
    <message>
        <source>Stopped. Press Run to plan again.</source>
        <translation>已停止。按“运行”重新规划。</translation>
    </message>
    <message>
        <source>The parcel is already at its destination.</source>
        <translation>包裹已在终点。</translation>
    </message>
    <message>
        <source>There is no route to show.</source>
        <translation>没有可显示的路径。</translation>
    </message>
    <message>
        <source>No chromosome has been valid so far.</source>
        <translation>至今还没有有效的染色体。</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 分钟</translation>
    </message>
    <message>
        <source>These are the optimum&apos;s legs, until the GA has a route.</source>
        <translation>遗传算法得到路径之前，这里显示最优解的路段。</translation>
    </message>
    <message>
        <source>↻ %1 at %2: %3</source>
        <translation>↻ %1，在 %2：%3</translation>
    </message>
    <message>
        <source>%1 at %2: %3</source>
        <translation>%1，在 %2：%3</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>From</source>
        <comment>a point</comment>
        <translation>从</translation>
    </message>
    <message>
        <source>Waits</source>
        <translation>等待</translation>
    </message>
    <message>
        <source>How long the parcel waits at this stop</source>
        <translation>包裹在这一站等待多久</translation>
    </message>
    <message>
        <source>When the parcel leaves this stop</source>
        <translation>包裹何时离开这一站</translation>
    </message>
    <message>
        <source>How much more this leg would cost by the other mode, or why that mode cannot go</source>
        <translation>这一段改用另一种方式会贵多少，或那种方式为何不可行</translation>
    </message>
    <message>
        <source>Make your prediction first.</source>
        <translation>请先作出预测。</translation>
    </message>
    <message>
        <source>This is the plan made at the release. Play the day to meet the surprises.</source>
        <translation>这是发布时刻制定的方案。播放这一天，就会遇到突发情况。</translation>
    </message>
    <message>
        <source>This is the route to beat (%1). The map draws it as a thin line.</source>
        <translation>这是你要超越的路径（%1）。地图上用细线画出。</translation>
    </message>
    <message>
        <source>The parcel reaches %1 at %2. Click a leg to explain its cost.</source>
        <translation>包裹于 %2 到达 %1。点击一段可查看其成本的解释。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::LessonCaption</name>
    <message>
        <source>With your changes, this may no longer hold.</source>
        <translation>经过你的修改，这个结论可能不再成立。</translation>
    </message>
    <message>
        <source>✓ Right: %1</source>
        <translation>✓ 答对了：%1</translation>
    </message>
    <message>
        <source>Not quite. The answer: %1</source>
        <translation>不对。答案：%1</translation>
    </message>
    <message>
        <source>The answer: %1</source>
        <translation>答案：%1</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::LessonDraft</name>
    <message>
        <source>a question needs at least two choices, with no empty one among them, and one of them must be marked as right.</source>
        <translation>问题至少要有两个选项，中间不能留空，并且要把其中一个标为正确。</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation>第 %1 步：%2</translation>
    </message>
    <message>
        <source>Save the changes to the lesson &quot;%1&quot;?</source>
        <translation>要保存对课程“%1”的修改吗？</translation>
    </message>
    <message>
        <source>Save the lesson</source>
        <translation>保存课程</translation>
    </message>
    <message>
        <source>Lessons (*.json)</source>
        <translation>课程 (*.json)</translation>
    </message>
    <message>
        <source>A new homework</source>
        <translation>一份新作业</translation>
    </message>
    <message>
        <source>The same, corrected</source>
        <translation>同一份，已更正</translation>
    </message>
    <message>
        <source>This lesson is no longer homework, but you need the file of &quot;%1&quot; to mark its answers.</source>
        <translation>这节课已不再是作业，但批改“%1”的答案需要它原来的文件。</translation>
    </message>
    <message>
        <source>Save under another name…</source>
        <translation>另存为…</translation>
    </message>
    <message>
        <source>Is this a new homework, or is it still &quot;%1&quot;?

A new homework goes into a file of its own. It gives the students new numbers, and their earlier answers do not count for it.</source>
        <translation>这是一份新作业，还是仍为“%1”？

新作业会存为单独的文件。它给学生新的数字，以前的答案不计入其中。</translation>
    </message>
    <message>
        <source>A student who has chosen the old words will count as having chosen the new ones:

%1

If that is wrong, cancel. Move the choices and save, and only then reword them.</source>
        <translation>选了旧文字的学生将被视为选了新文字：

%1

如果不对，请取消。先调整选项顺序并保存，再改写文字。</translation>
    </message>
    <message>
        <source>That is right</source>
        <translation>没错</translation>
    </message>
    <message>
        <source>{%1} is not a live number. Choose one from the menu, or put \ before the bracket to keep it as text.</source>
        <translation>{%1} 不是实时数值。请从菜单中选择；要把括号当作文字，请在它前面加 \。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::LessonEditor</name>
    <message>
        <source>Arrange the window as your class should see it: the city, the planner, the generation, any of the three views. Then add it as a step, and type its text here.</source>
        <translation>先把窗口调成要给学生看的样子：城市、算法、第几代，三种视图都可以。然后把它加为一步，在这里输入文字。</translation>
    </message>
    <message>
        <source>The lesson&apos;s title</source>
        <translation>课程标题</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>步骤</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>打开…</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>另存为…</translation>
    </message>
    <message>
        <source>This lesson is homework</source>
        <translation>本课用作作业</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Your lesson</source>
        <translation>编写课程</translation>
    </message>
    <message>
        <source>Close the editor</source>
        <translation>关闭编辑器</translation>
    </message>
    <message>
        <source>Add this as a step</source>
        <translation>把当前画面加为一步</translation>
    </message>
    <message>
        <source>Add an exercise</source>
        <translation>添加练习</translation>
    </message>
    <message>
        <source>Take this screen</source>
        <translation>换成当前画面</translation>
    </message>
    <message>
        <source>Move the step up</source>
        <translation>上移这一步</translation>
    </message>
    <message>
        <source>Move the step down</source>
        <translation>下移这一步</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>No text yet</source>
        <translation>还没有文字</translation>
    </message>
    <message>
        <source>Not saved</source>
        <translation>未保存</translation>
    </message>
    <message>
        <source>In homework, students read step %1 and can go back to its question. It must not give the answer away.</source>
        <translation>做作业时，学生看过第 %1 步还能回去改答案，所以那一步不能透露答案。</translation>
    </message>
    <message>
        <source>A step holds only the live run. Your class will not see the pinned runs, the compared runs or the 30 seeds. To compare planners or settings, use Show &gt; The race.</source>
        <translation>步骤只保存当前的运行。学生看不到固定的运行、对比的运行和 30 个种子。要比较算法或设置，请用“显示 &gt; 竞赛”。</translation>
    </message>
    <message>
        <source>Make the selected step show what the window shows now. Its text stays.</source>
        <translation>让选中的步骤显示窗口现在的画面，文字保持不变。</translation>
    </message>
    <message>
        <source>The claims and bars that quoted the deleted step are gone from these steps: %1. Check their text. Undo brings all of it back.</source>
        <translation>引用了被删步骤的断言和条形已从这些步骤中移除：%1。请检查它们的文字。撤销可以全部恢复。</translation>
    </message>
    <message>
        <source>The window no longer matches this step. Add it as a step, or press Take this screen.</source>
        <translation>窗口现在的画面与这一步不同。可以把它加为一步，或点“换成当前画面”。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::LessonPlayer</name>
    <message>
        <source>This step has its own scenario. Undo brings back your changes.</source>
        <translation>这一步有自己的场景。撤销可找回你的修改。</translation>
    </message>
    <message>
        <source>That was the last question. Press Hand in when you are done.</source>
        <translation>这是最后一题。做完后请点“提交”。</translation>
    </message>
    <message>
        <source>A lesson shows the built-in planners, so your script is switched off.</source>
        <translation>课程展示的是内置算法，因此你的脚本已关闭。</translation>
    </message>
    <message>
        <source>That was the last step. Press Esc to leave.</source>
        <translation>这是最后一步。按 Esc 退出。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::MainWindow</name>
    <message>
        <source>The lesson is still open. F8 goes back to it.</source>
        <translation>课程仍在进行。按 F8 返回。</translation>
    </message>
    <message>
        <source>The lesson is still open. F8 goes back to it. Your own city is in the other window.</source>
        <translation>课程仍在进行。按 F8 返回。你自己的城市在另一个窗口里。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::MapView</name>
    <message>
        <source>Map</source>
        <translation>地图</translation>
    </message>
    <message>
        <source>The parcel&apos;s origin. Drag it to another point.</source>
        <translation>包裹的起点。可以把它拖到别的中转点。</translation>
    </message>
    <message>
        <source>The parcel&apos;s destination. Drag it to another point.</source>
        <translation>包裹的终点。可以把它拖到别的中转点。</translation>
    </message>
    <message>
        <source>Parcel %1. Click to follow it.</source>
        <translation>包裹 %1。点击可跟踪它。</translation>
    </message>
    <message>
        <source>Click to see this leg&apos;s cost explained.</source>
        <translation>点击查看此路段成本的解释。</translation>
    </message>
    <message>
        <source>Make it a surprise</source>
        <translation>设为突发情况</translation>
    </message>
    <message>
        <source>The planner hears of a surprise only at this minute. It knows of any other zone in advance.</source>
        <translation>突发情况要到这一分钟规划器才得知。其他区域它事先就知道。</translation>
    </message>
    <message>
        <source>%1
Double-click to rename it, and to see its links and the drone&apos;s range.</source>
        <translation>%1
双击可重命名，并查看它的路段和无人机的航程。</translation>
    </message>
    <message>
        <source>A storm worsens the weather inside it. Levels run from 1 (fair) to 10 (severe).</source>
        <translation>暴风雨使其范围内的天气变差。等级从 1（晴好）到 10（恶劣）。</translation>
    </message>
    <message>
        <source>A jam multiplies the road speed inside it by the factor in its label.</source>
        <translation>拥堵区内的道路速度要乘以标签中的系数。</translation>
    </message>
    <message>
        <source>No drone may cross a no-fly zone.</source>
        <translation>无人机不得穿越禁飞区。</translation>
    </message>
    <message>
        <source>Zoom in (Ctrl++)</source>
        <translation>放大（Ctrl++）</translation>
    </message>
    <message>
        <source>Zoom out (Ctrl+-)</source>
        <translation>缩小（Ctrl+-）</translation>
    </message>
    <message>
        <source>Fit the map (F)</source>
        <translation>适应地图（F）</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::MarkupField</name>
    <message>
        <source>Bold</source>
        <translation>加粗</translation>
    </message>
    <message>
        <source>List</source>
        <translation>列表</translation>
    </message>
    <message>
        <source>Picture…</source>
        <translation>图片…</translation>
    </message>
    <message>
        <source>Live number</source>
        <translation>实时数值</translation>
    </message>
    <message>
        <source>Insert a picture</source>
        <translation>插入图片</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg);;All files (*)</source>
        <translation>图片 (*.png *.jpg *.jpeg);;所有文件 (*)</translation>
    </message>
    <message>
        <source>The picture could not be read.</source>
        <translation>无法读取图片。</translation>
    </message>
    <message>
        <source>The lesson holds a copy of the picture, made smaller to fit 1920 × 1080.</source>
        <translation>课程中保存的是图片的副本，已缩小到 1920 × 1080 以内。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::MovesPanel</name>
    <message>
        <source>What it has tried</source>
        <translation>它试过什么</translation>
    </message>
    <message>
        <source>What steers it</source>
        <translation>什么在引导它</translation>
    </message>
    <message>
        <source>Evaluations</source>
        <translation>评价次数</translation>
    </message>
    <message>
        <source>Predict first.</source>
        <translation>请先预测。</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>%1 of the latest were on time</source>
        <translation>最近的路径中有 %1 准时</translation>
    </message>
    <message>
        <source>The dots are a sample of the valid solutions. The costliest tenth is left out.</source>
        <translation>这些点是有效解的一个样本，成本最高的十分之一未画出。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::MyRoutePanel</name>
    <message>
        <source>Put it into the population</source>
        <translation>放入种群</translation>
    </message>
    <message>
        <source>My route</source>
        <translation>我的路径</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Remove last</source>
        <translation>删除最后一点</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清空</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>方式</translation>
    </message>
    <message>
        <source>The cheaper</source>
        <translation>较便宜的</translation>
    </message>
    <message>
        <source>Wait before leaving</source>
        <translation>出发前的等待</translation>
    </message>
    <message>
        <source>Leg %1 cannot go: %2.</source>
        <translation>第 %1 段不可行：%2。</translation>
    </message>
    <message>
        <source>It costs %1, but arrives %2 late.</source>
        <translation>成本 %1，但超时 %2。</translation>
    </message>
    <message>
        <source>Yours: %1, arriving at %2</source>
        <translation>你的路径：%1，%2 到达</translation>
    </message>
    <message>
        <source>%1: %2 (yours %3)</source>
        <translation>%1：%2（你的 %3）</translation>
    </message>
    <message>
        <source>Your points joined generation %1. The GA picks their modes itself. Resume to see what becomes of them.</source>
        <translation>你的中转点序列已加入第 %1 代，配送方式由遗传算法自己决定。按“继续”看看它的结局。</translation>
    </message>
    <message>
        <source>Can you beat the GA? Click the points on the map in the order that you would visit them, and end at the flag. The arrow keys and Enter work too.</source>
        <translation>你能胜过遗传算法吗？按经过的顺序点击地图上的中转点，最后点击旗子。也可以用方向键和回车键。</translation>
    </message>
    <message>
        <source>So far your route costs %1, and the parcel is at its last stop at %2.</source>
        <translation>你的路径目前成本为 %1，包裹于 %2 到达目前的最后一站。</translation>
    </message>
    <message>
        <source>The GA would reject this route. Its first stage sends the parcel by vehicle alone, and that would be late.</source>
        <translation>遗传算法会拒绝这条路径。它的第一阶段只用车辆运送，而那样会迟到。</translation>
    </message>
    <message>
        <source>min wait first</source>
        <translation>分钟（先等待）</translation>
    </message>
    <message>
        <source>%1 → %2 · %3</source>
        <translation>%1 → %2 · %3</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::ParametersPanel</name>
    <message>
        <source>Our defaults</source>
        <translation>本软件的默认值</translation>
    </message>
    <message>
        <source>Reset all</source>
        <translation>全部重置</translation>
    </message>
    <message>
        <source>Change parameters</source>
        <translation>修改参数</translation>
    </message>
    <message>
        <source>%1 slots do not divide the 1440 minutes of a day. Try 24, 48 or 96.</source>
        <translation>%1 个时段不能整除一天的 1440 分钟。请试试 24、48 或 96。</translation>
    </message>
    <message numerus="yes">
        <source>Custom: %n change(s)</source>
        <translation>
            <numerusform>自定义：%n 处修改</numerusform>
        </translation>
    </message>
    <message>
        <source>Our copy of the paper</source>
        <translation>按手头的论文文本</translation>
    </message>
    <message numerus="yes">
        <source>Our copy, with %n change(s)</source>
        <translation>
            <numerusform>按手头文本，有 %n 处改动</numerusform>
        </translation>
    </message>
    <message>
        <source>Our defaults differ from our copy of the paper in three values: the weather scale, the fitness, and the length of a random chromosome</source>
        <translation>我们的默认值与论文副本有三处不同：天气系数、适应度和随机染色体的长度</translation>
    </message>
    <message>
        <source>Resets these parameters, and the settings of every planner</source>
        <translation>重置这些参数，以及所有规划器的设置</translation>
    </message>
    <message>
        <source>The planner&apos;s settings are in Inspect</source>
        <translation>规划器的设置在“剖析”中</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::ParcelsPanel</name>
    <message>
        <source>Parcels</source>
        <translation>包裹</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>编号</translation>
    </message>
    <message>
        <source>From</source>
        <translation>从</translation>
    </message>
    <message>
        <source>To</source>
        <translation>到</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>发布时刻</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>截止</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>%1 of %2 planned</source>
        <translation>已规划 %1 / %2</translation>
    </message>
    <message>
        <source>%1 of %2 delivered. Double-click a parcel to edit it.</source>
        <translation>已交付 %1 / %2。双击包裹可编辑。</translation>
    </message>
    <message>
        <source>Press A, then click an origin and a destination.</source>
        <translation>按 A，再点击起点和终点。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::PlannerTestsTable</name>
    <message>
        <source>Paired tests</source>
        <translation>配对检验</translation>
    </message>
    <message>
        <source>First</source>
        <translation>算法甲</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>算法乙</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>重复次数</translation>
    </message>
    <message>
        <source>First − second</source>
        <translation>甲 − 乙</translation>
    </message>
    <message>
        <source>Effect size</source>
        <translation>效应量</translation>
    </message>
    <message>
        <source>The tests appear when the run ends.</source>
        <translation>运行结束后显示检验结果。</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>Success rate</source>
        <translation>交付成功率</translation>
    </message>
    <message>
        <source>Swept value</source>
        <translation>扫描值</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>指标</translation>
    </message>
    <message>
        <source>p-value</source>
        <translation>p 值</translation>
    </message>
    <message>
        <source>Below 0.05, the difference is unlikely to be luck. It is blank if the two planners never differ. Wilcoxon&apos;s two-sided signed-rank test, with Holm&apos;s correction over one sweep and measure</source>
        <translation>低于 0.05 时，差异不太可能是运气所致。两个算法从无差异时留空。双侧 Wilcoxon 符号秩检验，并在同一扫描和指标内作 Holm 校正</translation>
    </message>
    <message>
        <source>How consistent the difference is: −1 if the first planner is always lower, and 1 if it is always higher (rank-biserial correlation)</source>
        <translation>差异的一致程度：第一个算法总是更低时为 −1，总是更高时为 1（秩二列相关）</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::PlanningChoice</name>
    <message>
        <source>Which of this parcel&apos;s runs is shown</source>
        <translation>显示这个包裹的哪一次运行</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::PolicyCards</name>
    <message>
        <source>The planner runs again after each announcement, from the next point.</source>
        <translation>每得知一个突发情况，规划器就从下一个点再运行一次。</translation>
    </message>
    <message>
        <source>The optimum for somebody who knew every surprise in advance.</source>
        <translation>事先知道全部突发情况时的最优解。</translation>
    </message>
    <message>
        <source>%1, late</source>
        <translation>%1 迟到</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>%1 到</translation>
    </message>
    <message>
        <source>Stranded</source>
        <translation>被困</translation>
    </message>
    <message>
        <source>The parcel follows its first plan, and waits wherever a surprise blocks a leg.</source>
        <translation>包裹沿用最初的方案，遇到突发情况阻断路段就等待。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::PolicyFigures</name>
    <message>
        <source>Planner</source>
        <translation>算法</translation>
    </message>
    <message>
        <source>Second parameter</source>
        <translation>第二个参数</translation>
    </message>
    <message>
        <source>The share on time</source>
        <translation>准时的比例</translation>
    </message>
    <message>
        <source>The cost above hindsight</source>
        <translation>高于事后最优的成本</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::PopulationMap</name>
    <message>
        <source>Where the population travels</source>
        <translation>种群走过哪里</translation>
    </message>
    <message>
        <source>%2 of the members go through %1. Click to select the cheapest of them.</source>
        <translation>%2 的个体经过 %1。点击可选中其中最便宜的。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::PopulationPanel</name>
    <message>
        <source>Population</source>
        <translation>种群</translation>
    </message>
    <message>
        <source>%1 members, %2 different</source>
        <translation>%1 个个体，共 %2 种</translation>
    </message>
    <message>
        <source>How to sort the population</source>
        <translation>种群的排序方式</translation>
    </message>
    <message>
        <source>by cost</source>
        <translation>按成本</translation>
    </message>
    <message>
        <source>by fitness</source>
        <translation>按适应度</translation>
    </message>
    <message>
        <source>%1 of %2 places filled, %3 different</source>
        <translation>%2 个位置已填 %1 个，共 %3 种</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::PreviewDialog</name>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Imported %1. Undo takes it back.</source>
        <translation>已导入 %1，可以撤销。</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>导入 %1</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::PropertiesPanel</name>
    <message numerus="yes">
        <source>%n thing(s) selected</source>
        <translation>
            <numerusform>已选择 %n 个对象</numerusform>
        </translation>
    </message>
    <message>
        <source>Drag one to move them all, or use the arrow keys. Ctrl+D duplicates, and Delete removes them.</source>
        <translation>拖动其中一个或使用方向键可移动全部。Ctrl+D 创建副本，Delete 删除。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::PseudocodePanel</name>
    <message>
        <source>Pseudocode</source>
        <translation>伪代码</translation>
    </message>
    <message>
        <source>Pick two parents, each by your select()</source>
        <translation>用你的 select() 选出两个父代</translation>
    </message>
    <message>
        <source>Cross them by your crossover()</source>
        <translation>用你的 crossover() 交叉</translation>
    </message>
    <message>
        <source>Sometimes change a child by your mutate()</source>
        <translation>有时用你的 mutate() 改变子代</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::RaceField</name>
    <message>
        <source>It was stopped while it was being loaded.</source>
        <translation>它在加载时被停止了。</translation>
    </message>
    <message>
        <source>Opening a file switches scripts off. To race this one, choose Load the script again in its menu.</source>
        <translation>打开文件会关闭脚本。要让它参赛，请在其菜单中选择“重新加载脚本”。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>可不填</translation>
    </message>
    <message>
        <source>Its operators in: %1</source>
        <translation>把它的算子用于：%1</translation>
    </message>
    <message>
        <source>A Python script…</source>
        <translation>Python 脚本…</translation>
    </message>
    <message>
        <source>Race a script. It runs with your rights</source>
        <translation>让脚本参赛。它以你的权限运行</translation>
    </message>
    <message>
        <source>Python scripts (*.py);;All files (*)</source>
        <translation>Python 脚本 (*.py);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>设置…</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>重命名…</translation>
    </message>
    <message>
        <source>Add a copy with other settings…</source>
        <translation>添加一个设置不同的副本…</translation>
    </message>
    <message>
        <source>Load the script again</source>
        <translation>重新加载脚本</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::RacePage</name>
    <message>
        <source>Add an entrant</source>
        <translation>添加参赛者</translation>
    </message>
    <message>
        <source>Evaluations</source>
        <translation>评价次数</translation>
    </message>
    <message>
        <source>How many routes each entrant may price</source>
        <translation>每个参赛者可以评估多少条路径</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>种子</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Next seed</source>
        <translation>下一个种子</translation>
    </message>
    <message>
        <source>A race on screen holds %1 entrants.</source>
        <translation>屏幕上的竞赛最多容纳 %1 个参赛者。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::RaceResultsPanel</name>
    <message>
        <source>Within %1 % of the optimum</source>
        <translation>与最优解相差 %1% 以内</translation>
    </message>
    <message>
        <source>At the optimum</source>
        <translation>达到最优解</translation>
    </message>
    <message>
        <source>Runs that found no route on time</source>
        <translation>没有找到准时路径的运行</translation>
    </message>
    <message>
        <source>The expected evaluations until a run is this near the optimum. Each run that misses adds its whole budget</source>
        <translation>一次运行如此接近最优解所需评估次数的期望。每次未达到的运行都计入它的全部评估次数</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>Open a race…</source>
        <translation>打开竞赛…</translation>
    </message>
    <message>
        <source>Save the tables…</source>
        <translation>保存表格…</translation>
    </message>
    <message>
        <source>Export the figures…</source>
        <translation>导出图片…</translation>
    </message>
    <message>
        <source>How near the optimum a run must come</source>
        <translation>一次运行必须多接近最优解</translation>
    </message>
    <message>
        <source>The median gap by evaluations</source>
        <translation>差距中位数随评估次数的变化</translation>
    </message>
    <message>
        <source>The share of runs that have reached the target</source>
        <translation>已达到目标的运行所占比例</translation>
    </message>
    <message>
        <source>Ranking</source>
        <translation>排名</translation>
    </message>
    <message>
        <source>The ranking appears here.</source>
        <translation>排名会显示在这里。</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>The race stopped.</source>
        <translation>竞赛已中止。</translation>
    </message>
    <message>
        <source>Cities</source>
        <translation>城市数</translation>
    </message>
    <message>
        <source>Points in each</source>
        <translation>每城点数</translation>
    </message>
    <message>
        <source>Seeds</source>
        <translation>种子数</translation>
    </message>
    <message>
        <source>Who beats whom</source>
        <translation>谁胜过谁</translation>
    </message>
    <message>
        <source>How far above the optimum</source>
        <translation>比最优解贵多少</translation>
    </message>
    <message>
        <source>How many runs get there</source>
        <translation>多少次运行达到目标</translation>
    </message>
    <message>
        <source>Expected evaluations to each target</source>
        <translation>达到各目标的期望评估次数</translation>
    </message>
    <message>
        <source>The race could not be started.</source>
        <translation>无法开始竞赛。</translation>
    </message>
    <message>
        <source>Open the folder of a race</source>
        <translation>打开竞赛的文件夹</translation>
    </message>
    <message>
        <source>The race could not be opened.</source>
        <translation>无法打开竞赛。</translation>
    </message>
    <message>
        <source>A folder for the tables</source>
        <translation>存放表格的文件夹</translation>
    </message>
    <message>
        <source>The tables were not saved.</source>
        <translation>表格未保存。</translation>
    </message>
    <message>
        <source>The tables are in %1.</source>
        <translation>表格位于 %1。</translation>
    </message>
    <message>
        <source>The runs so far are in %1. The other tables need a finished race.</source>
        <translation>目前的运行已写入 %1。其他表格要等竞赛结束。</translation>
    </message>
    <message>
        <source>A folder for the figures</source>
        <translation>存放图片的文件夹</translation>
    </message>
    <message>
        <source>The figures were not saved.</source>
        <translation>图片未保存。</translation>
    </message>
    <message>
        <source>The figures are in %1.</source>
        <translation>图已写入 %1。</translation>
    </message>
    <message>
        <source>Not like for like (%1)</source>
        <translation>并不完全对等（%1）</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>%1 of %2 trials: %3.</source>
        <translation>已完成 %1 项试验，共 %2 项：%3。</translation>
    </message>
    <message>
        <source>%1 It has scripts, so only its command can resume it.</source>
        <translation>%1 它含有脚本，只能用它的命令继续。</translation>
    </message>
    <message>
        <source>1 plus the number of entrants that clearly beat this one. Several entrants can share a place</source>
        <translation>1 加上明显胜过它的参赛者数。多个参赛者可以并列</translation>
    </message>
    <message>
        <source>How far above the optimum the median run ends</source>
        <translation>中位运行结束时高出最优解多少</translation>
    </message>
    <message>
        <source>One race can be luck. Press Run to repeat it in many generated cities.</source>
        <translation>一场比赛可能只是运气。按“运行”可在许多生成的城市中重复比赛。</translation>
    </message>
    <message>
        <source>Evaluations</source>
        <translation>评价次数</translation>
    </message>
    <message>
        <source>Median gap (%)</source>
        <translation>差距中位数（%）</translation>
    </message>
    <message>
        <source>A curve starts once most runs have a route on time. Its band holds the middle half. Gaps below 0.1 % are drawn at 0.1.</source>
        <translation>过半的运行有了准时的路径，曲线才开始。色带包含居中的一半。小于 0.1% 的差距画在 0.1 处。</translation>
    </message>
    <message>
        <source>Runs within %1 % (%)</source>
        <translation>差距在 %1% 以内的运行（%）</translation>
    </message>
    <message>
        <source>Runs at the optimum (%)</source>
        <translation>达到最优解的运行（%）</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::RaceView</name>
    <message>
        <source>Each entrant&apos;s gap to the optimum</source>
        <translation>每个参赛者与最优解的差距</translation>
    </message>
    <message>
        <source>The race</source>
        <translation>竞赛</translation>
    </message>
    <message>
        <source>Play or pause the race (Space)</source>
        <translation>播放或暂停竞赛（空格键）</translation>
    </message>
    <message>
        <source>The moment of the race</source>
        <translation>竞赛进行到的时刻</translation>
    </message>
    <message>
        <source>What each entrant gets the same of</source>
        <translation>每个参赛者得到同样多的什么</translation>
    </message>
    <message>
        <source>evaluations</source>
        <translation>次评估</translation>
    </message>
    <message>
        <source>milliseconds</source>
        <translation>毫秒</translation>
    </message>
    <message>
        <source>Not like for like</source>
        <translation>并不完全对等</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Timing each in turn…</source>
        <translation>正在逐个计时…</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Not like for like: %1</source>
        <translation>并不完全对等：%1</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::RaceWindow</name>
    <message>
        <source>The race</source>
        <translation>竞赛</translation>
    </message>
    <message>
        <source>This parcel</source>
        <translation>此包裹</translation>
    </message>
    <message>
        <source>Many cities</source>
        <translation>多座城市</translation>
    </message>
    <message>
        <source>%1 is still being loaded.</source>
        <translation>%1 仍在加载。</translation>
    </message>
    <message>
        <source>%1 cannot start: %2</source>
        <translation>%1 无法出发：%2</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::RunStatus</name>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>The script failed</source>
        <translation>脚本出错</translation>
    </message>
    <message>
        <source>Seed %1 of %2</source>
        <translation>种子 %1/%2</translation>
    </message>
    <message>
        <source>Planning…</source>
        <translation>正在规划…</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>已暂停</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>已停止</translation>
    </message>
    <message>
        <source>Stalled</source>
        <translation>已停滞</translation>
    </message>
    <message>
        <source>Parcel %1 of %2</source>
        <translation>包裹 %1/%2</translation>
    </message>
    <message>
        <source>cost %1, %2 above the optimum</source>
        <translation>成本 %1，比最优解高 %2</translation>
    </message>
    <message>
        <source>cost %1, the optimum</source>
        <translation>成本 %1，即最优解</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::ScriptPanel</name>
    <message>
        <source>Use it</source>
        <translation>启用</translation>
    </message>
    <message>
        <source>Go there</source>
        <translation>跳到该行</translation>
    </message>
    <message>
        <source>30 seeds</source>
        <translation>30 个种子</translation>
    </message>
    <message>
        <source>What the script prints</source>
        <translation>脚本的输出</translation>
    </message>
    <message>
        <source>What the script prints appears here.</source>
        <translation>脚本的输出会显示在这里。</translation>
    </message>
    <message>
        <source>Save and run</source>
        <translation>保存并运行</translation>
    </message>
    <message>
        <source>Close the script</source>
        <translation>关闭脚本</translation>
    </message>
    <message>
        <source>This file is not UTF-8, so change it in another editor.</source>
        <translation>这个文件不是 UTF-8 编码，请用其他编辑器修改。</translation>
    </message>
    <message>
        <source>The script is off.</source>
        <translation>脚本未启用。</translation>
    </message>
    <message>
        <source>Starting Python…</source>
        <translation>正在启动 Python…</translation>
    </message>
    <message>
        <source>%1 does not use this script. Save it to run it again.</source>
        <translation>%1不使用这个脚本。保存即可再次运行它。</translation>
    </message>
    <message>
        <source>%1, with your own: %2</source>
        <translation>%1，使用你自己的：%2</translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>正在运行…</translation>
    </message>
    <message>
        <source>On another parcel: %1</source>
        <translation>在另一个包裹上：%1</translation>
    </message>
    <message>
        <source>(Only the end is shown.)</source>
        <translation>（只显示末尾部分。）</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>另存为…</translation>
    </message>
    <message>
        <source>One run may be luck. Run your script and the built-in GA with 30 seeds each, and test the difference.</source>
        <translation>一次运行可能只是运气。用 30 个种子分别运行你的脚本和内置的遗传算法，并检验差别。</translation>
    </message>
    <message>
        <source>A script can do anything that you can do on this computer. Use only one that you trust.</source>
        <translation>你在这台电脑上能做的事，脚本都能做。只使用你信得过的脚本。</translation>
    </message>
    <message>
        <source>The script is a complete search. It gets %1 evaluations, and so does the built-in GA.</source>
        <translation>这个脚本是完整的搜索。它和内置的遗传算法各有 %1 次评估。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::ScriptText</name>
    <message>
        <source>%1: it is larger than 1 MB. Keep data in a file of its own.</source>
        <translation>%1：它超过了 1 MB。请把数据放在单独的文件里。</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>保存对 %1 的修改吗？</translation>
    </message>
    <message>
        <source>Save the script</source>
        <translation>保存脚本</translation>
    </message>
    <message>
        <source>Python (*.py)</source>
        <translation>Python (*.py)</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::Scripting</name>
    <message>
        <source>A first mutation</source>
        <translation>第一个变异算子</translation>
    </message>
    <message>
        <source>A repairing mutation</source>
        <translation>修补式变异</translation>
    </message>
    <message>
        <source>Order crossover</source>
        <translation>顺序交叉</translation>
    </message>
    <message>
        <source>Rank selection</source>
        <translation>排序选择</translation>
    </message>
    <message>
        <source>A whole search: hill climber</source>
        <translation>完整的搜索：爬山法</translation>
    </message>
    <message>
        <source>A whole search on DEAP</source>
        <translation>基于 DEAP 的完整搜索</translation>
    </message>
    <message>
        <source>&amp;Open and run a script…</source>
        <translation>打开并运行脚本(&amp;O)…</translation>
    </message>
    <message>
        <source>Python (*.py);;All files (*)</source>
        <translation>Python (*.py);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Scripts run in %1.</source>
        <translation>脚本在 %1 中运行。</translation>
    </message>
    <message>
        <source>Choose another…</source>
        <translation>另选一个…</translation>
    </message>
    <message>
        <source>Use the usual one</source>
        <translation>使用默认的</translation>
    </message>
    <message>
        <source>Choose the Python program</source>
        <translation>选择 Python 程序</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>The script could not be opened.</source>
        <translation>无法打开脚本。</translation>
    </message>
    <message>
        <source>Run a script that you trust</source>
        <translation>运行你信得过的脚本</translation>
    </message>
    <message>
        <source>Choose the &amp;Python program…</source>
        <translation>选择 Python 程序(&amp;P)…</translation>
    </message>
    <message>
        <source>Scripts run in the Python program that RELAYLAB_PYTHON names, or else in the one on the PATH.</source>
        <translation>脚本在 RELAYLAB_PYTHON 指定的 Python 程序中运行；未指定时使用 PATH 中的 Python。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::SettingsPanel</name>
    <message>
        <source>Change parameters</source>
        <translation>修改参数</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::SlideCaption</name>
    <message>
        <source>%1: generation %2 of %3</source>
        <translation>%1：第 %2 代，共 %3 代</translation>
    </message>
    <message>
        <source>There is no parcel yet. Press A, then click its origin and its destination.</source>
        <translation>还没有包裹。按 A，再点击它的起点和终点。</translation>
    </message>
    <message>
        <source>The optimum costs %1.</source>
        <translation>最优解的成本为 %1。</translation>
    </message>
    <message>
        <source>No chromosome has been valid so far.</source>
        <translation>至今还没有有效的染色体。</translation>
    </message>
    <message>
        <source>This route costs %1 and arrives at %2. The optimum costs %3, so the gap is %4.</source>
        <translation>这条路线成本为 %1，%2 到达。最优解的成本为 %3，差距为 %4。</translation>
    </message>
    <message>
        <source>This route costs %1 and arrives at %2. No cheaper one is on time.</source>
        <translation>这条路线成本为 %1，%2 到达。没有更便宜又准时的路线。</translation>
    </message>
    <message>
        <source>%1: evaluation %2 of %3</source>
        <translation>%1：第 %2 次评估，共 %3 次</translation>
    </message>
    <message>
        <source>The race</source>
        <translation>竞赛</translation>
    </message>
    <message>
        <source>Each search may price the same number of routes. Its map shows the cheapest that it has found so far, and the lowest curve leads.</source>
        <translation>每种搜索可以评估同样多的路径。小地图画的是它目前找到的最便宜的路径，曲线最低的领先。</translation>
    </message>
    <message>
        <source>This route costs %1 and arrives at %2.</source>
        <translation>这条路径的成本是 %1，%2 到达。</translation>
    </message>
    <message>
        <source>As far as is known, this route costs %1 and arrives at %2.</source>
        <translation>就目前所知，这条路径的成本是 %1，%2 到达。</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1%2</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::SlideFooter</name>
    <message>
        <source>A−</source>
        <translation>A−</translation>
    </message>
    <message>
        <source>A+</source>
        <translation>A+</translation>
    </message>
    <message>
        <source>Back (Page Up)</source>
        <translation>后退（Page Up）</translation>
    </message>
    <message>
        <source>Next (Page Down)</source>
        <translation>前进（Page Down）</translation>
    </message>
    <message>
        <source>Close, and go back to Explore</source>
        <translation>关闭并回到探索</translation>
    </message>
    <message>
        <source>The map and the plot</source>
        <translation>地图和曲线</translation>
    </message>
    <message>
        <source>The map and the day</source>
        <translation>地图和一天</translation>
    </message>
    <message>
        <source>The map</source>
        <translation>地图</translation>
    </message>
    <message>
        <source>The plot</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>The population</source>
        <translation>种群</translation>
    </message>
    <message>
        <source>The breeding table</source>
        <translation>繁殖台</translation>
    </message>
    <message>
        <source>The family tree</source>
        <translation>家谱</translation>
    </message>
    <message>
        <source>The lost legs</source>
        <translation>丢失的路段</translation>
    </message>
    <message>
        <source>All planners</source>
        <translation>所有算法</translation>
    </message>
    <message>
        <source>A leg&apos;s cost</source>
        <translation>一个路段的成本</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Hand in…</source>
        <translation>提交…</translation>
    </message>
    <message>
        <source>%1 · %2 · still open: %3</source>
        <translation>%1 · %2 · 还剩 %3 题</translation>
    </message>
    <message>
        <source>The step&apos;s text, in large type</source>
        <translation>这一步的文字（大字）</translation>
    </message>
    <message>
        <source>The GA&apos;s loop</source>
        <translation>遗传算法的循环</translation>
    </message>
    <message>
        <source>The race</source>
        <translation>竞赛</translation>
    </message>
    <message>
        <source>Smaller type (Ctrl+[)</source>
        <translation>缩小字号（Ctrl+[）</translation>
    </message>
    <message>
        <source>Larger type (Ctrl+])</source>
        <translation>放大字号（Ctrl+]）</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::SpeakerNotes</name>
    <message>
        <source>%1 · %2 min so far</source>
        <translation>%1 · 已讲 %2 分钟</translation>
    </message>
    <message>
        <source>The answer: %1</source>
        <translation>答案：%1</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>接下来：%1</translation>
    </message>
    <message>
        <source>Next lesson: %1</source>
        <translation>下一课：%1</translation>
    </message>
    <message>
        <source>This is the last step.</source>
        <translation>这是最后一步。</translation>
    </message>
    <message>
        <source>Speaker notes</source>
        <translation>讲课备注</translation>
    </message>
    <message>
        <source>Start a lesson, and its notes show here.</source>
        <translation>开始一节课后，备注会显示在这里。</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>This step has no notes.</source>
        <translation>这一步没有备注。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::StallPanel</name>
    <message>
        <source>This needs a run, and an optimum that is on time.</source>
        <translation>这需要一次运行，以及一个准时的最优解。</translation>
    </message>
    <message>
        <source>No chromosome has been valid so far, though the optimum is on time.</source>
        <translation>尽管最优解是准时的，至今还没有有效的染色体。</translation>
    </message>
    <message>
        <source>No gap is left: the GA has found the optimum.</source>
        <translation>已无差距：遗传算法找到了最优解。</translation>
    </message>
    <message>
        <source>%1 Stage 1 rejects the optimum&apos;s points: by vehicle alone they are late.</source>
        <translation>%1第一阶段会淘汰最优解的中转点序列：只用车辆会超时。</translation>
    </message>
    <message>
        <source>The extra cost of %1 is %2 for wrong points and %3 for wrong modes or timing.</source>
        <translation>多花的 %1 中，%2 来自选错中转点，%3 来自方式或时刻不当。</translation>
    </message>
    <message>
        <source>%1 As we read them, the two stages never wait for a cheaper slot.</source>
        <translation>%1按我们的理解，两个阶段都不会等待更便宜的时段。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::StepForm</name>
    <message>
        <source>Text</source>
        <translation>文字</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>What only the speaker sees</source>
        <translation>只有讲课人能看到的内容</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>More</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>What this step says</source>
        <translation>这一步要讲的内容</translation>
    </message>
    <message>
        <source>The step&apos;s title</source>
        <translation>这一步的标题</translation>
    </message>
    <message>
        <source>Put the text beside the first picture</source>
        <translation>把文字放在第一幅图旁边</translation>
    </message>
    <message>
        <source>Ask in the text. Give two to four choices here, and mark the right one. The next step shows the answer.</source>
        <translation>问题写在“文字”里。在这里给出两到四个选项，并标出正确的一个。下一步会显示答案。</translation>
    </message>
    <message>
        <source>Choice %1 is right</source>
        <translation>选项 %1 正确</translation>
    </message>
    <message>
        <source>Choice %1</source>
        <translation>选项 %1</translation>
    </message>
    <message>
        <source>Hide routes and costs on this step</source>
        <translation>这一步不显示路径和成本</translation>
    </message>
    <message>
        <source>Claims</source>
        <translation>断言</translation>
    </message>
    <message>
        <source>A formula. [a | b] is a fraction, and ^[2] a power.</source>
        <translation>公式。[a | b] 是分数，^[2] 是乘方。</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>公式</translation>
    </message>
    <message>
        <source>The race&apos;s entrants, with semicolons between them.</source>
        <translation>竞赛的参赛者，用分号分隔。</translation>
    </message>
    <message>
        <source>Entrants</source>
        <translation>参赛者</translation>
    </message>
    <message>
        <source>Claims, one on each line. The step warns when one is false.</source>
        <translation>断言，每行一条。有不成立的，这一步会给出提示。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::StreetDialog</name>
    <message>
        <source>Reading the extract</source>
        <translation>正在读取数据</translation>
    </message>
    <message>
        <source>Transit points</source>
        <translation>中转点</translation>
    </message>
    <message>
        <source>Keep mine, and add only the streets</source>
        <translation>保留我的中转点，只添加街道</translation>
    </message>
    <message>
        <source>Supermarkets</source>
        <translation>超市</translation>
    </message>
    <message>
        <source>Convenience shops</source>
        <translation>便利店</translation>
    </message>
    <message>
        <source>Parcel lockers</source>
        <translation>快递柜</translation>
    </message>
    <message>
        <source>%1 (%L2)</source>
        <translation>%1（%L2）</translation>
    </message>
    <message>
        <source>Points at most</source>
        <translation>中转点上限</translation>
    </message>
    <message>
        <source>Sample parcels</source>
        <translation>示例包裹</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>裁剪</translation>
    </message>
    <message>
        <source>Drag a rectangle on the map, or type its sides in degrees.</source>
        <translation>在地图上拖出一个矩形，或输入四边的度数。</translation>
    </message>
    <message>
        <source>west, south, east, north</source>
        <translation>西, 南, 东, 北</translation>
    </message>
    <message>
        <source>Take the whole extract</source>
        <translation>使用全部范围</translation>
    </message>
    <message>
        <source>This city replaces the open one, and keeps its day and settings.</source>
        <translation>这座城市将取代当前的城市，并沿用其全天数据和设置。</translation>
    </message>
    <message>
        <source>The file has places but no streets, so vehicles go in straight lines.</source>
        <translation>文件中有地点但没有街道，因此车辆按直线行驶。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::StreetPreview</name>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>There is nothing to preview yet.</source>
        <translation>暂时没有可预览的内容。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::SummaryPanel</name>
    <message>
        <source>The parcel whose plan is shown</source>
        <translation>显示哪件包裹的方案</translation>
    </message>
    <message>
        <source>No parcels yet</source>
        <translation>还没有包裹</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>Above optimum</source>
        <translation>高于最优解</translation>
    </message>
    <message>
        <source>Arrives</source>
        <translation>到达</translation>
    </message>
    <message>
        <source>When the parcel is ready at its destination. Hours past 24 are on a later day.</source>
        <translation>包裹到达终点的时刻。小时数超过 24 表示之后的日子。</translation>
    </message>
    <message>
        <source>Drone legs</source>
        <translation>无人机路段</translation>
    </message>
    <message>
        <source>How many of the legs a drone flies.</source>
        <translation>有多少路段由无人机配送。</translation>
    </message>
    <message>
        <source>%1: %2 → %3, due %4</source>
        <translation>%1：%2 → %3，%4 截止</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>试一试</translation>
    </message>
    <message>
        <source>%1 The memetic GA can start from late routes.</source>
        <translation>%1模因算法可以从超时的路径起步。</translation>
    </message>
    <message>
        <source>More time</source>
        <translation>放宽时限</translation>
    </message>
    <message>
        <source>Move the deadline to just after the fastest route arrives</source>
        <translation>把截止时刻推超时最快路径到达之后</translation>
    </message>
    <message>
        <source>How much more this plan costs than the proven cheapest one that is on time.</source>
        <translation>此方案比已证明的最便宜准时方案贵多少。</translation>
    </message>
    <message>
        <source>Move the deadline</source>
        <translation>修改截止时刻</translation>
    </message>
    <message>
        <source>What all legs cost together, in the unit of the prices (Eq. 7).</source>
        <translation>所有路段的成本之和，单位与价格相同（式 7）。</translation>
    </message>
    <message>
        <source>Other timing is what the best modes and waits would save on this route&apos;s own stops. The rest of the gap comes from stopping at other points than the optimum does. The day strip shows when each of the two travels.</source>
        <translation>“时刻安排不同”是指在这条路径自己的中转点上，改用最佳的方式和等待能省下的部分。其余差距来自中转点与最优解不同。下方的时间条显示两者各在何时行进。</translation>
    </message>
    <message>
        <source>This route costs almost as little as the optimum.</source>
        <translation>这条路径的成本与最优解几乎相同。</translation>
    </message>
    <message>
        <source>No cheaper route is on time.</source>
        <translation>没有更便宜且准时的路径。</translation>
    </message>
    <message>
        <source>The gap is %1 % from other stops and %2 % from other timing.</source>
        <translation>差距中 %1% 来自中转点不同，%2% 来自时刻安排不同。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::TravelPanel</name>
    <message>
        <source>Where the population travels</source>
        <translation>种群走过哪里</translation>
    </message>
    <message>
        <source>Width is the share of members on a leg. The green band is the optimum.</source>
        <translation>线宽是走该路段的个体比例。绿色宽带是最优解。</translation>
    </message>
    <message>
        <source>%1 The green band is the optimum.</source>
        <translation>%1绿色宽带是最优解。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::ValueTestsPage</name>
    <message>
        <source>Tests between values</source>
        <translation>取值之间的检验</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>重复次数</translation>
    </message>
    <message>
        <source>Effect size</source>
        <translation>效应量</translation>
    </message>
    <message>
        <source>Wilcoxon&apos;s signed-rank test, paired by repeat, with p after Holm&apos;s correction. Costs are of the parcels that were delivered at both values.</source>
        <translation>Wilcoxon 符号秩检验，按重复配对，p 值经 Holm 校正。成本只计两个取值下都送达的包裹。</translation>
    </message>
    <message>
        <source>Where a parameter has more than %1 values, each is compared with the first.</source>
        <translation>参数的取值多于 %1 个时，每个取值都与第一个比较。</translation>
    </message>
    <message>
        <source>The tests appear when the run ends.</source>
        <translation>运行结束后显示检验结果。</translation>
    </message>
    <message>
        <source>How consistent the difference is: 1 if the same value wins whenever the two differ (rank-biserial correlation, without its sign)</source>
        <translation>差异的一致程度：两者不同时总是同一个值胜出则为 1（秩二列相关的绝对值）</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::WhatIfPanel</name>
    <message>
        <source>What to vary</source>
        <translation>要改变的量</translation>
    </message>
    <message>
        <source>Another deadline</source>
        <translation>换一个截止时刻</translation>
    </message>
    <message>
        <source>Another release time</source>
        <translation>换一个发布时刻</translation>
    </message>
    <message>
        <source>Least cost</source>
        <translation>最低成本</translation>
    </message>
    <message>
        <source>Click the plot to try a time</source>
        <translation>点击图表试用某个时刻</translation>
    </message>
    <message>
        <source>Change parcel</source>
        <translation>修改包裹</translation>
    </message>
    <message>
        <source>Release time</source>
        <translation>发布时刻</translation>
    </message>
    <message>
        <source>Deadline</source>
        <translation>截止时刻</translation>
    </message>
    <message>
        <source>Km by drone (%, shaded)</source>
        <translation>无人机里程（%，阴影）</translation>
    </message>
    <message>
        <source>Km by drone</source>
        <translation>无人机里程</translation>
    </message>
    <message>
        <source>No route is on time for any of these.</source>
        <translation>这些情况下都没有准时的路径。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::WorkAside</name>
    <message>
        <source>Lesson step</source>
        <translation>课程步骤</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::Worker</name>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>内存不足。</translation>
    </message>
    <message>
        <source>The cause is unknown.</source>
        <translation>原因不明。</translation>
    </message>
    <message>
        <source>The system has no room for another thread.</source>
        <translation>系统无法再启动新的线程。</translation>
    </message>
</context>
<context>
    <name>relaylab::ui::Workspace</name>
    <message>
        <source>The plot holds %1 pinned runs, so the oldest has gone.</source>
        <translation>图中最多固定 %1 次运行，最早的一次已移除。</translation>
    </message>
    <message>
        <source>A calculation failed: %1</source>
        <translation>计算失败：%1</translation>
    </message>
</context>
</TS>
