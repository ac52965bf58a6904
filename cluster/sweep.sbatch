#!/usr/bin/env bash
# One shard of a sweep for each task of a Slurm job array. Submitting it again does only the missing shards.
#   sbatch --array=1-64 cluster/sweep.sbatch FOLDER 64 theorem-2 -n 38 --window 3 -p 2 -t 2
#   sbatch --array=1-64 cluster/sweep.sbatch FOLDER 64 idea/idea --size 28      # a program that ends in claim.Run(args)
#   readcodes merge FOLDER
#SBATCH --job-name=readcodes-sweep
#SBATCH --cpus-per-task=1
set -euo pipefail
folder=${1:?Give the folder for the shards, their number, and then the arguments of sweep or a program with its --size.}
shards=${2:?Give the number of shards after the folder.}
shard=${SLURM_ARRAY_TASK_ID:?Submit this with sbatch --array=1-$shards.}
shift 2
mkdir -p "$folder"

if [[ " $*" == *" --size"* ]]; then
  command=("$@")
else
  command=("${READCODES:-readcodes}" sweep "$@" --threads "${SLURM_CPUS_PER_TASK:-1}")
fi

# Exit 1 with a shard means that the claim is refuted, which is a result and no failure of the job.
"${command[@]}" --shard "$shard/$shards" --output "$folder/$shard.json" --resume || { [ $? -eq 1 ] && [ -f "$folder/$shard.json" ]; }
