//! The value axis.

pub struct Scale {
    logarithmic: bool,
    low: f64,
    high: f64,
    pub ticks: Vec<f64>,
}

impl Scale {
    /// Round limits that hold every value. A log axis ignores zeros.
    pub fn holding(values: &[f64], logarithmic: bool) -> Self {
        let positive = || values.iter().copied().filter(|&value| value > 0.0);
        let largest = positive().reduce(f64::max).unwrap_or(1.0);
        if logarithmic {
            let high = largest.log10().ceil() as i32;
            let lowest =
                positive().fold(largest, f64::min).log10().floor().min(f64::from(high - 1)) as i32;
            let stride = (high - lowest + 5) / 6;
            let powers: Vec<i32> = (0..=(high - lowest + stride - 1) / stride)
                .map(|tick| high - tick * stride)
                .collect();
            let low = powers[powers.len() - 1].into();
            return Self {
                logarithmic,
                low,
                high: high.into(),
                ticks: powers.iter().map(|&power| 10f64.powi(power)).collect(),
            };
        }
        let whole = values.iter().all(|value| value.fract() == 0.0);
        let unit = 10f64.powi((largest / 5.0).log10().floor() as i32);
        let stride = [1.0, 2.0, 5.0]
            .map(|size| size * unit)
            .into_iter()
            .find(|stride| largest / stride <= 6.0)
            .unwrap_or(10.0 * unit);
        let stride = if whole { stride.max(1.0) } else { stride };
        let count = (largest / stride).ceil();
        Self {
            logarithmic,
            low: 0.0,
            high: count * stride,
            ticks: (0..=count as u32).map(|tick| f64::from(tick) * stride).collect(),
        }
    }

    /// How far up the axis a value lies, from 0 to 1.
    pub fn share(&self, value: f64) -> f64 {
        let value = if self.logarithmic { value.log10() } else { value };
        ((value - self.low) / (self.high - self.low)).clamp(0.0, 1.0)
    }
}

/// A whole number in full, and any other to about four digits.
pub fn number(value: f64) -> String {
    if value.fract() == 0.0 || value >= 1000.0 {
        hushpick_files::text::grouped(value.round() as u64)
    } else if value < 1e-4 {
        format!("{value:.2e}").replace(".00e", "e")
    } else {
        let decimals = (3.0 - value.log10().floor()) as usize;
        format!("{value:.decimals$}").trim_end_matches('0').trim_end_matches('.').into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ticks_are_round_and_hold_the_values() {
        let ticks = |values: &[f64], logarithmic| {
            Scale::holding(values, logarithmic).ticks.into_iter().map(number).collect::<Vec<_>>()
        };
        assert_eq!(ticks(&[0.1875, 0.01], false), ["0", "0.05", "0.1", "0.15", "0.2"]);
        assert_eq!(ticks(&[2.0], false), ["0", "1", "2"]);
        assert_eq!(ticks(&[0.0], false), ["0", "1"]);
        assert_eq!(
            ticks(&[0.1875, 0.0, 0.00002], true),
            ["1", "0.1", "0.01", "0.001", "0.0001", "1e-5"]
        );
    }
}
