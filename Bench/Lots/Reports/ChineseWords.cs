using CogFirmware.Station;

namespace CogFirmware.Bench.Lots.Reports;

/// <summary>The report in Simplified Chinese, with the terms of GB/T 2828.1.</summary>
internal static class ChineseWords
{
    public static ReportWords All { get; } = new()
    {
        // The top of the page.
        Language = "zh-CN",
        Title = "来料检验报告",
        Simulated = "模拟数据：本报告的记录来自模拟显示屏，不代表任何实物的质量。",
        Supplier = "供应商",
        PartNumber = "物料编号",
        Order = "订单号",
        DateCode = "生产周期",
        Inspector = "检验员",
        Module = "模组型号",
        Controller = "驱动 IC",
        LotSize = "批量",
        Opened = "建批时间",
        InspectionTime = "检验时间",

        // The decision.
        Decision = decision => decision switch
        {
            Decision.Accept => "接收",
            Decision.Reject => "不接收",
            Decision.Hold => "待定",
            _ => "检验未完成",
        },
        WhyAccepted = "两类缺陷的样本均已检验完毕，不合格品数均未超过接收数（Ac），且无待澄清事项。",
        WhyHeld = "按抽样方案未达到拒收数（Re），但下列事项澄清之前，本批不能接收：",
        WhyRejected = (grade, bad, inspected, limit) =>
            $"{Class(grade)}缺陷：已检 {inspected} 件，其中不合格 {bad} 件，达到拒收数（Re = {limit}）。",
        WhyIncomplete = (judged, needed) => $"方案要求检验 {needed} 件，目前已判定 {judged} 件。",
        DoubtsAlso = "另有下列事项待澄清：",
        Doubt = Doubt,
        MoreDoubts = count => $"另有 {count} 项，见下文“其余待澄清事项”。",
        FurtherDoubts = "其余待澄清事项",
        DecidedBy = (name, time, reason) => $"由 {name} 于 {time} 人工裁定。理由：{reason}",
        PlanSaidHold = "按抽样方案的结论为“待定”，原因如下：",
        EarlierDecision = "此前的裁定（已不再有效）",
        LapsedDecision = "因检验记录变更而失效的裁定",
        Yield = (percent, passed, judged) => $"合格率 {percent:0.0}%：已判定 {judged} 件，合格 {passed} 件。",
        PanelsWithNoVerdict = "未判定的样品（不计入合格率）",
        WithdrawnUnits = "已撤出的样品",
        Errors = "显示屏、治具或通信异常",
        Stops = "检验员中止",
        Redone = "被复检取代的记录",

        // The sampling plan.
        SamplingPlan = "抽样方案",
        PlanHeadings = shares =>
        [
            "缺陷类别", "AQL", "样本量", "Ac", "Re", "已检数", "不合格数", "样本外不合格数",
            $"不合格品率为 {shares}% 时的接收概率",
        ],
        StandardPlan = plan => $"依据 GB/T 2828.1（ISO 2859-1），{(plan.IsTightened ? "加严" : "正常")}检验一次抽样方案，"
            + $"{(plan.HasSpecialLevel() ? "特殊" : "一般")}检验水平 {plan.Level}。",
        EveryUnitPlan = plan => $"全数检验，不抽样（{(plan.IsTightened ? "加严" : "正常")}检验）。"
            + "各类缺陷的不合格品率不超过其 AQL 时予以接收。",
        ChangedPlan = "本方案不是标准抽样方案，表中数值取自批次文件。",
        SampleRule = "各类缺陷的样本按样品序号从小到大选取，已撤出的样品除外。"
            + "样本内外的不合格品合计达到拒收数（Re）时，本批不能直接接收。",

        // The summaries.
        DefectsByKind = "缺陷统计",
        KindHeadings = ["缺陷项目", "类别", "件数", "未计入的记录"],
        None = "无。",
        BestContrast = "最佳对比度",
        NoContrast = "没有样品进行到对比度检验。",
        ContrastRange = (lowest, median, highest, nominal) =>
            "按最佳对比度设定值统计的件数，括号内为 V0 计算值。"
            + $"最低 {lowest}，中位数 {median}，最高 {highest}；标称值 {nominal}。",

        // The findings.
        Findings = "缺陷、异常及变更明细",
        FindingHeadings = ["序号", "序列号及时间", "结果", "检验情况"],
        PictureRemark = "示意图为应显示的标准画面，并非样品的实际显示。红线为定位到的行或列，自左上角从 0 起计数。",
        ExpectedPattern = "标准画面",
        FurtherFindings = "其余样品（按检验情况归类）",
        UnitCount = count => $"共 {count} 件",
        Class = Class,
        Kind = Kind,
        Defect = Defect,
        BoardText = ChineseBoardTexts.Translate,
        Verdict = verdict => verdict switch
        {
            Verdict.Pass => "合格",
            Verdict.Fail => "不合格",
            _ => "异常",
        },
        Stopped = "中止",
        TakenBack = "检验员已撤销",
        BeyondSample = "样本外",
        NotCounted = "不计入判定",
        Replaced = "已被复检取代，不计入判定",
        Withdrawn = "已撤出",
        NoVerdictSince = "此后未判定",
        SimulatedUnit = "模拟",
        RedoReason = "复检原因",
        WithdrawalReason = "撤出原因",
        FormerSerial = "序列号已更改，原为",
        Note = "备注",
        Photograph = "照片",

        // The end of the page.
        Setup = "检验条件",
        Settings = "模组参数",
        Board = "测试板",
        Clock = "设定时钟",
        BusCheck = "总线检查",
        FontRom = "字库芯片",
        Checksum = "校验和",
        Link = link => link switch
        {
            LinkCheck.Unchecked => "无：SPI 只写不读，仅凭目视判定",
            LinkCheck.Acknowledged => "I2C 传输应答正常",
            LinkCheck.ReadBack => "已回读状态及全部显示 RAM",
            LinkCheck.Failed => "未通过",
            _ => "未检查",
        },
        Rom = rom => rom switch
        {
            RomCheck.None => "本模组不带字库",
            RomCheck.Absent => "无应答",
            RomCheck.Unfamiliar => "字形与已知字库不符",
            RomCheck.Known => "字形与已知字库一致",
            _ => "未检查",
        },
        Tally = (what, count) => $"{what}（{count} 件）",
        Signatures = ["检验员签字", "审核", "日期"],
        AllRecords = "全部检验记录",
        RecordHeadings = ["序号", "序列号", "时间", "结果", "最佳对比度", "说明"],
        TooManyRecords = count => $"本批共有 {count} 条记录。合格且无其他情况的样品未在本页列出，详见 CSV 或 JSON 报告。",

        // Punctuation, with the space that follows it.
        Colon = "：",
        Semicolon = "；",
    };

    private static string Class(Grade? grade) => grade switch
    {
        Grade.Major => "严重",
        Grade.Minor => "轻微",
        _ => "未分类",
    };

    private static string Kind(DefectKind kind) => kind switch
    {
        DefectKind.NotStated => "显示异常（未注明现象）",
        DefectKind.Dead => "无显示",
        DefectKind.Open => "缺划（断线）",
        DefectKind.Short => "线间短路",
        DefectKind.Dot => "坏点",
        DefectKind.Spot => "斑点或显示不均",
        DefectKind.Flicker => "闪烁",
        DefectKind.Shifted => "画面偏移或镜像",
        DefectKind.Glass => "玻璃破裂或崩边",
        DefectKind.Polariser => "偏光片损伤",
        DefectKind.Pins => "引脚或排线损伤",
        DefectKind.Backlight => "背光不良",
        DefectKind.Other => "其他缺陷",
        DefectKind.Column => "列显示不良",
        DefectKind.Row => "行显示不良",
        DefectKind.Crosstalk => "串扰（鬼影）",
        DefectKind.RomText => "字库显示错误",
        DefectKind.Contrast => "对比度超出范围",
        DefectKind.FontRom => "字库芯片无应答",
        DefectKind.DataLine => "数据线电平固定",
        DefectKind.Ram => "显示 RAM 不良",
        DefectKind.Status => "状态字错误",
        DefectKind.NoResponse => "无响应",
        _ => kind.Describe(),
    };

    private static string Step(string step) => step switch
    {
        "all-on" => "全显画面",
        "all-off" => "全灭画面",
        "columns-a" => "隔列画面 A",
        "columns-b" => "隔列画面 B",
        "rows-a" => "隔行画面 A",
        "rows-b" => "隔行画面 B",
        "stripes-a" => "横条纹画面 A",
        "stripes-b" => "横条纹画面 B",
        "checker-a" => "棋盘格画面 A",
        "checker-b" => "棋盘格画面 B",
        "border" => "边框画面",
        "crosstalk" => "串扰画面",
        "rom-text" => "字库画面",
        "contrast" => "对比度检验",
        CheckName.FontRom => "字库芯片检查",
        CheckName.DataLine => "数据线检查",
        CheckName.Ram => "显示 RAM 检查",
        CheckName.Status => "状态字检查",
        UnitRecord.Condemned => "通信异常后判定",
        _ => step,
    };

    private static string Line(string line) => line.Split('-') switch
    {
        [GlassLine.Column, string x] => $"第 {x} 列",
        [GlassLine.Row, string y] => $"第 {y} 行",
        _ => line,
    };

    private static string Defect(Defect defect)
    {
        string step = defect.Step is null ? "" : $"，{Step(defect.Step)}";
        string line = defect.Line is null ? "" : $"，{Line(defect.Line)}";
        string detail = defect.Detail is null ? "" : $"（{defect.Detail}）";
        return $"{Class(defect.Class)}缺陷{step}{line}：{Kind(defect.Kind)}{detail}";
    }

    private static string Unit(int number, string? serial) => serial is null ? $"{number} 号样品" : $"{number} 号样品（{serial}）";

    private static string Unit(LotEntry entry) => Unit(entry.Number, entry.Record.Serial);

    private static string Doubt(Doubt doubt) => doubt switch
    {
        NoVerdict open when open.Entry.Record.IsStop() => $"{Unit(open.Entry)}的检验中途停止，此后未作判定。",
        NoVerdict open => $"{Unit(open.Entry)}检验时出现异常，此后未作判定：{ChineseBoardTexts.Translate(open.Entry.Record.Why ?? "")}",
        DroppedDefect dropped => $"{Unit(dropped.Entry)}曾记录“{Defect(dropped.Defect)}”，但最终判定中没有该缺陷，且未说明原因。",
        ChangedPlan => "批次文件中的抽样方案，与按其批量、检验水平和 AQL 查得的标准方案不一致。",
        _ => doubt.Describe(),
    };
}
