using CogFirmware.Station;

namespace CogFirmware.Bench.Lots;

/// <summary>The report in Simplified Chinese, with the terms of GB/T 2828.1.</summary>
internal static class ChineseWords
{
    public static ReportWords All { get; } = new()
    {
        // The top of the page.
        Language = "zh-CN",
        Title = "来料检验报告",
        ReportNumber = "报告编号",
        PageNumber = ("第 ", " 页，共 ", " 页"),
        Simulated = "模拟数据：本报告的记录来自模拟显示屏，不代表任何实物的质量。",
        LotName = "批次",
        Resubmitted = "再次提交批",
        Supplier = "供应商",
        PartNumber = "物料编号",
        Order = "订单号",
        DateCode = "生产周期",
        Inspector = "检验员",
        Operator = "操作员",
        Module = "模组型号",
        LotSize = "批量",
        InspectionTime = "检验时间",

        // The decision.
        Decision = decision => decision switch
        {
            Decision.Accept => "接收",
            Decision.Reject => "不接收",
            Decision.Hold => "待定",
            _ => "检验未完成",
        },
        ByThePlan = "按抽样方案判定",
        ByAPerson = "人工裁定",
        WhyAccepted = "两类缺陷的样本均已检验完毕，按当前结果和最差结果计数均可接收。",
        WhyHeld = "按当前结果未达到拒收数（Re），但因下列事项，不能按抽样方案接收：",
        WhyRejected = count =>
            $"{Class(count.Class)}缺陷：已检 {count.Inspected} 件，其中不合格 {count.Bad} 件，达到拒收数（Re = {count.Plan.Reject}）。",
        WhyIncomplete = (judged, needed) => $"方案要求检验 {needed} 件，目前已判定 {judged} 件。",
        DoubtsAlso = "另有下列事项待澄清：",
        Doubt = Doubt,
        MoreDoubts = count => $"另有 {count} 项，见下文“其余待澄清事项”。",
        FurtherDoubts = "其余待澄清事项",
        WhatToDo = "处理方法",
        Advice = Advice,
        DecidedBy = (name, time, reason) => $"由 {name} 于 {time} 人工裁定。理由：{reason}",
        PlanSaid = decision => $"按抽样方案的结论为“{decision}”。",
        EarlierDecisions = "此前的裁定",
        EarlierDecision = "此前的裁定（已不再有效）",
        LapsedDecision = "因出现新的不利记录而失效的裁定",
        Signatures = ["检验员签字", "审核签字", "供应商确认"],
        Date = "日期",
        FileState = state => state switch
        {
            FileState.Intact => "批次文件各行均与其校验和一致。",
            FileState.Edited => "校验和显示批次文件曾被改动。",
            _ => "批次文件建立时不带校验和，其早期记录如有改动，可能无法发现。",
        },
        NoSignature = "校验和仅用于发现误改，不是数字签名：任何人都可以重新计算。",

        // The plan and the counts.
        SamplingPlan = "抽样方案及结果",
        PlanHeadings = ["缺陷类别", "AQL", "样本量", "Ac", "Re", "已检数", "样本外不合格数", "不合格数（当前）", "不合格数（最差）"],
        StandardPlan = plan => $"依据 GB/T 2828.1（ISO 2859-1），{Inspection(plan)}一次抽样方案，"
            + $"{(plan.HasSpecialLevel() ? "特殊" : "一般")}检验水平 {plan.Level}。",
        EveryUnitPlan = plan => $"全数检验，不抽样（{Inspection(plan)}）。各类缺陷的不合格品率不超过其 AQL 时予以接收。",
        ChangedPlan = "本方案不是标准抽样方案，表中数值取自批次文件。",
        TooMany = "（超限）",
        TwoCounts = "当前：按样本内每件样品的最新判定计数。最差：按每件样品（含样本外）曾有的最差记录计数，"
            + "未判定的样品按严重缺陷计。两种计数均可接收时，本批方可接收。",
        Risk = shares => $"不合格品率为 {shares} 时的接收概率",
        FirstPassYield = "一次合格率",
        FinalYield = "最终合格率",
        OfPanels = (good, all) => $"{all} 件中 {good} 件",
        PanelsWithNoVerdict = "未判定的样品",
        PassesWithCode = "经验证码或自检确认的合格品",
        OfPasses = all => $"合格品共 {all} 件",
        CodeRemark = "验证码只显示在被测屏上。操作员能正确输入，说明该屏确有显示。摄像头则通过找出随机缺失的一条线和一个点来自检。",

        // The summaries.
        DefectsByKind = "缺陷统计",
        KindHeadings = ["缺陷项目", "类别", "当前件数", "曾记录件数"],
        None = "无。",
        BestContrast = "最佳对比度",
        NoContrast = "没有样品进行到对比度检验。",
        ContrastRange = (lowest, median, highest, nominal) =>
            "按最佳对比度设定值统计的件数，括号内为 V0 计算值。"
            + $"最低 {lowest}，中位数 {median}，最高 {highest}；标称值 {nominal}。",

        // The findings.
        Findings = "缺陷、异常及变更明细",
        FindingHeadings = ["样品、时间、操作员", "结果", "检验情况"],
        PictureRemark = "示意图为应显示的标准画面，并非样品的实际显示。红线为定位到的行或列，自左上角从 0 起计数。",
        ExpectedPattern = "标准画面",
        FurtherFindings = "其余样品（按检验情况归类）",
        UnitCount = count => $"共 {count} 件",
        Unit = Unit,
        Class = Class,
        Kind = Kind,
        Defect = Defect,
        Cause = Describe,
        Verdict = (verdict, grade) => verdict switch
        {
            Verdict.Pass => "合格",
            Verdict.Fail => $"不合格（{Class(grade)}）",
            _ => "异常",
        },
        Stopped = "中止",
        Slip = "误输入，判定前已撤销，不计数",
        TakenBack = "判定后撤销",
        CountsAtWorst = "计入最差结果",
        CountsAsMajor = "因未判定，在最差结果中按严重缺陷计。",
        BeyondSample = "样本外",
        Settled = "此后已判定",
        Replaced = "已复检",
        Withdrawn = "已撤出",
        NoVerdictSince = "此后未判定",
        SimulatedUnit = "模拟",
        Code = isTyped => isTyped ? "已输入验证码" : "未输入验证码",
        ByCamera = "由摄像头发现",
        Overruled = "已被人工推翻",
        JudgedByEye = "目视判定",
        JudgedByCamera = "摄像头判定",
        StepsByEye = steps => $"目视判定的步骤：{string.Join("、", steps.Select(Step))}",
        ProofFound = "自检通过",
        Line = Line,
        RedoReason = "复检原因",
        WithdrawalReason = "撤出原因",
        FormerSerial = "序列号已更改，原为",
        Note = "备注",
        Photographs = "照片",
        DamagedPhotograph = "照片已损坏，无法显示。",

        // The end of the page.
        Passes = "合格且无其他情况的样品",
        TooManyRecords = count => $"本批共有 {count} 条记录，上述样品不再逐一列出，详见 CSV 或 JSON 报告。",
        Setup = "检验条件",
        Opened = "建批时间",
        Settings = "模组参数",
        Board = "测试板",
        WrittenBy = "报告生成软件",
        Clock = "设定时钟",
        BusCheck = "总线检查",
        FontRom = "字库芯片",
        Checksum = "校验和",
        Link = link => link switch
        {
            LinkCheck.Unchecked => "无：SPI 只写不读，仅凭显示画面判定",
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

        // Punctuation, with the space that follows it.
        Colon = "：",
        Semicolon = "；",
        AfterSentence = "",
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

    /// <summary>What to look for in a step.</summary>
    public static string Caption(Step step) => step.Name switch
    {
        "all-on" => "应全部显示：无浅色的线、点或斑块。",
        "all-off" => "应全部熄灭：无深色的线、点或斑块。",
        "columns-a" or "columns-b" => "竖线应均匀：无加粗、发灰或缺失。",
        "rows-a" or "rows-b" => "横线应均匀：无加粗、发灰或缺失。",
        "stripes-a" or "stripes-b" => "条纹应为两点高：无加粗、发灰或缺失。",
        "checker-a" or "checker-b" => "网格应均匀：无异常点、条带或闪烁。",
        "border" => "四边应有边框，左上角的 F 方向正确。",
        "crosstalk" => "方块和条形的延长线上应无阴影。",
        "rom-text" => "汉字和字母应清晰，无乱码。",
        "contrast" => "在显示效果最佳时确认。",
        _ => step.Caption,
    };

    public static string Step(string step) => step switch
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
        CheckName.Code => "验证码",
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

    private static string Unit(LotEntry entry) =>
        entry.Record.Serial is null ? $"{entry.Number} 号样品" : $"{entry.Number} 号样品（{entry.Record.Serial}）";

    private static string Inspection(LotPlan plan) => (plan.Tightens(Grade.Major), plan.Tightens(Grade.Minor)) switch
    {
        (true, true) => "加严检验",
        (true, false) => "严重缺陷加严检验、轻微缺陷正常检验",
        (false, true) => "严重缺陷正常检验、轻微缺陷加严检验",
        _ => "正常检验",
    };

    private static string Describe(Cause cause) => cause.Fill(cause.Code switch
    {
        CauseCode.Stopped => "检验未完成即中止。",
        CauseCode.FixtureTrouble => "操作员报告治具异常。",
        CauseCode.BoardReset => "测试板发生复位。",
        CauseCode.LinkLost => "与测试板的通信中断。",
        CauseCode.NoAcknowledge => "I2C 地址 {0} 无应答。请检查 SDA、SCL 和 RES。",
        CauseCode.I2cTimeout => "I2C 地址 {0} 超时，SCL 可能被拉低。请检查 SDA、SCL 和 RES。",
        CauseCode.I2cUnfinished => "I2C 地址 {0} 传输未完成。请检查 SDA、SCL 和 RES。",
        CauseCode.ParallelSilent => "并行总线无应答。请检查 CS、A0、WR、RD 和 RES。",
        CauseCode.StuckLow => "D{0} 固定为低电平。",
        CauseCode.StuckHigh => "D{0} 固定为高电平。",
        CauseCode.BadRam => "显示 RAM 第 {0} 页第 {1} 列写入 {3}，读出 {2}。",
        CauseCode.BadStatus => "状态字未随显示开关变化。",
        CauseCode.NoFontRom => "字库芯片无应答。",
        CauseCode.RomNotWired => "字库芯片未接线。请接线，或设置 font-rom=no。",
        CauseCode.CannotOpen => "无法打开 {0}，可能已被占用或本测试板不支持。",
        CauseCode.TransferFailed => "{0} 传输失败。",
        CauseCode.OutOfMemory => "测试板内存不足。",
        _ => "{0}",
    });

    private static string Doubt(Doubt doubt) => doubt switch
    {
        TooManyDefects { Count: var count } => $"按最差结果计数，有{Class(count.Class)}缺陷的样品共 {count.Worst.Count} 件"
            + (count.WorstBeyondSample == 0 ? "" : $"（其中 {count.WorstBeyondSample} 件在该类样本之外）")
            + $"，达到拒收数（Re = {count.Plan.Reject}）。",
        UnlikelyMinors { Count: var count } =>
            $"已检 {count.Judged} 件中有 {count.Worst.Count} 件出现轻微缺陷（其中 {count.WorstBeyondSample} 件在该类样本之外）。"
            + $"若批质量恰为该类 AQL，出现这么多件的概率低于 {100 * ClassCount.Unlikely}%。",
        NoVerdict { Entry: var entry } => WithNoVerdict(entry),
        DroppedDefect dropped => $"{Unit(dropped.Entry)}曾记录“{Defect(dropped.Defect)}”，现有判定中已无该缺陷。首次结果仍然有效。",
        RepeatedSerial repeated => $"{repeated.Listed} 号样品的序列号相同（{repeated.Serial}），可能是同一件。",
        ChangedFile changed => $"批次文件曾被改动：第 {changed.Line} 行被修改，或其前有行被删除。",
        ChangedPlan => "批次文件中的抽样方案，与按其批量、检验水平和 AQL 查得的标准方案不一致。",
        _ => doubt.Describe(),
    };

    private static string WithNoVerdict(LotEntry entry)
    {
        string since = entry.WithdrawnBecause is null ? "此后未作判定" : "未作判定即被撤出";
        return entry.Record.IsStop()
            ? $"{Unit(entry)}的检验中途停止，{since}。"
            : $"{Unit(entry)}检验时出现异常，{since}：{All.Causes(entry.Record)}";
    }

    private static string? Advice(Lot lot)
    {
        Assessment found = lot.Assessment;
        if (found.Decision != Decision.Hold)
        {
            return null;
        }

        string more = found.IsShort ? "如还有未检的样品，输入“more”继续检验。" : "";
        return found.VerdictsCanLiftTheHold
            ? $"在“cog lot run”中扫描每件未判定的样品，或输入“retry 序号”重新检验。{more}也可用“cog lot decide”人工裁定。"
            : "只能由负责人用“cog lot decide”裁定接收或不接收。";
    }
}
