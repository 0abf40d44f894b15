//! Fits the columns of a table into a width, in any unit.

/// The columns of one of the stacked pieces of a table.
#[derive(Debug, PartialEq)]
pub(super) struct ColumnGroup {
    /// Each column's index and width.
    pub columns: Vec<(usize, f32)>,
    /// Whether some column is narrower than its content.
    pub wraps: bool,
}

/// Lays out columns of the given natural widths, each of which also takes up `gap`.
///
/// Wide columns wrap, down to `narrowest`. If that is not enough, the table is split into pieces
/// that each repeat the first column.
pub(super) fn fit(natural: &[f32], room: f32, gap: f32, narrowest: f32) -> Vec<ColumnGroup> {
    let least = |column: usize| natural[column].min(narrowest) + gap;
    let all = 0..natural.len();
    if natural.len() <= 2 || all.clone().map(least).sum::<f32>() <= room {
        return vec![share(all.collect(), natural, room, gap)];
    }
    // Once the table is split anyway, only really wide columns should wrap.
    let wanted = |column: usize| natural[column].min(room / 3.0) + gap;
    let split = |most: usize| {
        let mut groups = vec![vec![0]];
        let mut used = wanted(0);
        for column in 1..natural.len() {
            let count = groups.last().map_or(0, Vec::len) - 1;
            if count > 0 && (count == most || used + wanted(column) > room) {
                groups.push(vec![0]);
                used = wanted(0);
            }
            groups.last_mut().expect("starts with a group").push(column);
            used += wanted(column);
        }
        groups
    };
    let greedy = split(usize::MAX);
    let even = split((natural.len() - 1).div_ceil(greedy.len()));
    let groups = if even.len() == greedy.len() { even } else { greedy };
    groups.into_iter().map(|group| share(group, natural, room, gap)).collect()
}

/// Narrow columns keep their width, and the others share what is left equally.
fn share(group: Vec<usize>, natural: &[f32], room: f32, gap: f32) -> ColumnGroup {
    let mut widths: Vec<f32> = group.iter().map(|&column| natural[column]).collect();
    widths.sort_by(f32::total_cmp);
    let mut left = room - gap * group.len() as f32;
    let mut cap = f32::INFINITY;
    for (done, width) in widths.iter().enumerate() {
        let equal_share = left / (widths.len() - done) as f32;
        if *width > equal_share {
            cap = equal_share.max(1.0);
            break;
        }
        left -= width;
    }
    let columns = group.into_iter().map(|column| (column, natural[column].min(cap))).collect();
    ColumnGroup { columns, wraps: cap.is_finite() }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_wide_column_wraps() {
        let columns = vec![(0, 2.0), (1, 30.0), (2, 5.0)];
        assert_eq!(fit(&[2.0, 90.0, 5.0], 40.0, 1.0, 8.0), [ColumnGroup { columns, wraps: true }]);
    }

    #[test]
    fn many_columns_split_evenly_and_repeat_the_label() {
        let indices = |piece: &ColumnGroup| piece.columns.iter().map(|column| column.0).collect();
        let pieces: Vec<Vec<_>> = fit(&[3.0; 7], 24.0, 1.0, 8.0).iter().map(indices).collect();
        assert_eq!(pieces, [[0, 1, 2, 3], [0, 4, 5, 6]]);
    }
}
